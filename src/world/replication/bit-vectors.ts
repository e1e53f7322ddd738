/** The Source engine's compact encodings of positions, angles and directions. */

import type { BitReader, BitWriter } from "./bit-stream.ts";

export type Triple = readonly [number, number, number];

const WHOLE_BITS = 14;
const FRACTION_BITS = 5;
const FRACTION_STEPS = 1 << FRACTION_BITS;
const NORMAL_BITS = 11;
const NORMAL_STEPS = (1 << NORMAL_BITS) - 1;

/** Keeps each part to 1/32, within ±16384. A part that is zero costs one bit. */
export function writeCoordinates(writer: BitWriter, parts: Triple): void {
  const isPresent = (part: number): boolean => Math.abs(part) >= 1 / FRACTION_STEPS;
  for (const part of parts) writer.writeBoolean(isPresent(part));
  for (const part of parts.filter(isPresent)) {
    const whole = Math.trunc(Math.abs(part));
    const fraction = (Math.abs(part) * FRACTION_STEPS) & (FRACTION_STEPS - 1);
    for (const flag of [whole !== 0, fraction !== 0, part < 0]) writer.writeBoolean(flag);
    if (whole !== 0) writer.writeBits(whole - 1, WHOLE_BITS);
    if (fraction !== 0) writer.writeBits(fraction, FRACTION_BITS);
  }
}

export function readCoordinates(reader: BitReader): Triple {
  const [x, y, z] = readFlags(reader, 3).map((isPresent) => {
    if (!isPresent) return 0;
    const [hasWhole, hasFraction, isNegative] = readFlags(reader, 3);
    const whole = hasWhole ? reader.readBits(WHOLE_BITS) + 1 : 0;
    const size = whole + (hasFraction ? reader.readBits(FRACTION_BITS) / FRACTION_STEPS : 0);
    return isNegative ? -size : size;
  });
  return [x, y, z];
}

/** For a vector of length 1, of whose third part only the sign is needed. */
export function writeNormal(writer: BitWriter, [x, y, z]: Triple): void {
  const isPresent = (part: number): boolean => Math.abs(part) >= 1 / NORMAL_STEPS;
  for (const part of [x, y]) writer.writeBoolean(isPresent(part));
  for (const part of [x, y].filter(isPresent)) {
    writer.writeBoolean(part < 0);
    writer.writeBits(Math.min(Math.abs(part), 1) * NORMAL_STEPS, NORMAL_BITS);
  }
  writer.writeBoolean(z < 0 && isPresent(z));
}

export function readNormal(reader: BitReader): Triple {
  const readSign = (): number => reader.readBoolean() ? -1 : 1;
  const [x, y] = readFlags(reader, 2).map((isPresent) =>
    isPresent ? readSign() * reader.readBits(NORMAL_BITS) / NORMAL_STEPS : 0
  );
  return [x, y, readSign() * Math.sqrt(Math.max(1 - x * x - y * y, 0))];
}

function readFlags(reader: BitReader, count: number): boolean[] {
  return Array.from({ length: count }, () => reader.readBoolean());
}
