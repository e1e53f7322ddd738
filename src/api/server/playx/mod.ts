import type { Server } from "../server.ts";

export type PlayXService = object;

export function installPlayX(_server: Server): PlayXService {
  return {};
}
