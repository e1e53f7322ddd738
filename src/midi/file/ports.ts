import { basename, resolve } from "node:path";
import type { Clock } from "../../hooks/clock.ts";
import { ifPresent } from "../../storage/disk.ts";
import type { MidiEvent } from "../message.ts";
import type { Connection, Port, PortSource } from "../port.ts";
import { readSequence, type Sequence } from "./sequence.ts";

const MAX_MEGABYTES = 16;

/** Plays a file from its beginning, each time that it is opened. */
export class FilePort implements Port {
  readonly name: string;

  constructor(readonly id: string, readonly sequence: Sequence, private readonly clock: Clock) {
    this.name = basename(id);
  }

  connect(): Connection {
    const { clock, sequence: { events } } = this;
    const start = clock.precise();
    let next = 0;
    return {
      take(): MidiEvent[] {
        const now = clock.precise();
        const due: MidiEvent[] = [];
        for (; next < events.length && start + events[next].time <= now; next++) {
          due.push({ time: start + events[next].time, bytes: events[next].bytes });
        }
        return due;
      },
      close: () => next = events.length,
    };
  }
}

export class FilePorts implements PortSource {
  readonly #ports = new Map<string, FilePort>();

  constructor(private readonly clock: Clock) {}

  list(): FilePort[] {
    return [...this.#ports.values()];
  }

  /** A file that is offered already is read again, and keeps its number. */
  offer(path: string): FilePort {
    try {
      const port = new FilePort(resolve(path), readSequence(readWhole(path)), this.clock);
      this.#ports.set(port.id, port);
      return port;
    } catch (cause) {
      throw new Error(`Cannot play "${path}": ${(cause as Error).message}`, { cause });
    }
  }
}

function readWhole(path: string): Uint8Array {
  const stats = ifPresent(() => Deno.statSync(path));
  if (!stats?.isFile) throw new Error("there is no such file");
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is over ${MAX_MEGABYTES} MB`);
  return Deno.readFileSync(path);
}
