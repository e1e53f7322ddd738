import type { Server } from "../server.ts";

export type NetworkService = object;

export function installNetwork(_server: Server): NetworkService {
  return {};
}
