import type { Server } from "../server.ts";

export type MidiService = object;

export function installMidi(_server: Server): MidiService {
  return {};
}
