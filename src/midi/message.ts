/** A status byte and its parameters. */
export type MidiBytes = readonly number[];

export interface MidiEvent {
  /** In seconds. */
  readonly time: number;
  readonly bytes: MidiBytes;
}

/** The upper four bits of a status byte. */
export const Command = {
  NOTE_OFF: 0x80,
  NOTE_ON: 0x90,
  AFTERTOUCH: 0xa0,
  CONTINUOUS_CONTROLLER: 0xb0,
  PATCH_CHANGE: 0xc0,
  CHANNEL_PRESSURE: 0xd0,
  PITCH_BEND: 0xe0,
  SYSEX: 0xf0,
} as const;

export const END_OF_SYSEX = 0xf7;

const NAMES = new Map<number, string>(Object.entries(Command).map(([name, code]) => [code, name]));

export function codeOf(status: number): number {
  return status & 0xf0;
}

export function channelOf(status: number): number {
  return status & 0x0f;
}

export function nameOf(status: number): string | undefined {
  return NAMES.get(codeOf(status));
}

export function isStatus(byte: number): boolean {
  return byte >= 0x80;
}
