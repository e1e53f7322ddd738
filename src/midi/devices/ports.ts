import type { Clock } from "../../hooks/clock.ts";
import type { Connection, Port, PortSource } from "../port.ts";
import type { Driver, DriverInput } from "./driver.ts";
import { Recorder } from "./recorder.ts";

/** The machine's own devices. The driver is loaded when they are first listed. */
export class DevicePorts implements PortSource {
  problem: string | undefined;
  /** Only ever lists. */
  #scanner: DriverInput | undefined;
  /** A driver that failed to start is not tried again, since it would print each time. */
  #hasFailed = false;

  constructor(private readonly driver: Driver, private readonly clock: Clock) {}

  list(): Port[] {
    if (this.#hasFailed) return [];
    try {
      const scanner = this.#scanner ??= this.#start();
      this.problem = undefined;
      const names = Array.from({ length: scanner.getPortCount() }, (_, number) => {
        return scanner.getPortName(number);
      });
      return names.map((name, number) => ({
        id: idOf(name),
        name,
        connect: () => this.#connect(name, number),
      }));
    } catch (error) {
      this.problem = `Cannot use MIDI devices: ${(error as Error).message}`;
      return [];
    }
  }

  close(): void {
    this.#scanner?.destroy();
    this.#scanner = undefined;
  }

  #start(): DriverInput {
    this.driver.check();
    try {
      return this.driver.createInput();
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    }
  }

  #connect(name: string, number: number): Connection {
    const recorder = new Recorder(this.clock);
    const input = this.driver.createInput();
    try {
      input.on("message", (gap, bytes) => recorder.add(gap, bytes));
      // Unless told, RtMidi drops system-exclusive, timing and active-sensing messages.
      input.ignoreTypes(false, false, false);
      input.openPort(number);
    } catch (cause) {
      input.destroy();
      throw new Error(`Cannot open "${name}": it is unplugged, or another program has it`, {
        cause,
      });
    }
    return { take: () => recorder.take(), close: () => input.destroy() };
  }
}

/** On Windows a name ends in the port's number, which changes when another device is unplugged. */
function idOf(name: string): string {
  return Deno.build.os === "windows" ? name.replace(/ \d+$/, "") : name;
}
