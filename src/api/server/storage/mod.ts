import type { Server } from "../server.ts";

export type StorageService = object;

export function installStorage(_server: Server): StorageService {
  return {};
}
