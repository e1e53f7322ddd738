import type { Server } from "../server.ts";

export type GameService = object;

export function installGame(_server: Server): GameService {
  return {};
}
