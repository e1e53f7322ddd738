import type { MidiEvent } from "./message.ts";

/** Something to listen to: a device, a file or the on-screen keyboard. */
export interface Port {
  /** Stays the same while other ports come and go, which its number does not. */
  readonly id: string;
  readonly name: string;
  /** Throws an error that says why it can't be opened. */
  connect(): Connection;
}

export interface Connection {
  /** What has happened since the last call, in order, timed by `Clock.precise`. */
  take(): readonly MidiEvent[];
  close(): void;
}

export interface PortSource {
  list(): readonly Port[];
  /** Why some of its ports can't be listed. */
  readonly problem?: string;
}
