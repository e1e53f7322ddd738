import type { Server } from "../server.ts";

export type WorldService = object;

export function installWorld(_server: Server): WorldService {
  return {};
}
