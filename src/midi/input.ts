import { Signal } from "../hooks/signal.ts";
import type { MidiEvent } from "./message.ts";
import type { Connection, Port, PortSource } from "./port.ts";

/** One realm's ports, numbered from 0, of which one at a time is open. */
export class MidiInput {
  readonly received: Signal<[MidiEvent]> = new Signal();
  /** The open port has gone, and is closed. */
  readonly lost: Signal<[Port]> = new Signal();
  /** `refresh` found other ports than there were. */
  readonly portsChanged: Signal = new Signal();
  #open: { readonly port: Port; readonly connection: Connection } | undefined;
  #knownIds: string | undefined;

  constructor(readonly sources: PortSource[]) {}

  get openPort(): Port | undefined {
    return this.#open?.port;
  }

  /** Whether anyone has asked for the ports. Until then, the devices are left alone. */
  get isInUse(): boolean {
    return this.#knownIds !== undefined;
  }

  list(): Port[] {
    const ports = this.sources.flatMap((source) => source.list());
    this.#knownIds ??= idsOf(ports);
    return ports;
  }

  /** A wrong number leaves the open port as it is. */
  open(number: number): Port {
    const ports = this.list();
    if (ports.length === 0) throw new Error("No input ports available!");
    const port = ports[number];
    if (!port) {
      const choices = ports.map(({ name }, index) => `${index} (${name})`).join(", ");
      throw new Error(`Cannot open MIDI port ${number}: choose from ${choices}`);
    }
    // First, since some systems let a device be opened only once.
    this.close();
    this.#open = { port, connection: port.connect() };
    return port;
  }

  close(): void {
    this.#open?.connection.close();
    this.#open = undefined;
  }

  /** Emits the events that have happened, until a listener closes or changes the port. */
  deliver(): void {
    const open = this.#open;
    if (!open) return;
    for (const event of open.connection.take()) {
      if (this.#open !== open) return;
      this.received.emit(event);
    }
  }

  /** Looks for ports that have come or gone. */
  refresh(): void {
    const before = this.#knownIds;
    const ports = this.list();
    this.#knownIds = idsOf(ports);
    if (this.#knownIds === before) return;

    const open = this.#open;
    if (open && !ports.some(({ id }) => id === open.port.id)) {
      // What a device sent before it was unplugged still counts.
      this.deliver();
      if (this.#open === open) this.close();
      this.lost.emit(open.port);
    }
    this.portsChanged.emit();
  }
}

function idsOf(ports: readonly Port[]): string {
  return JSON.stringify(ports.map(({ id }) => id));
}
