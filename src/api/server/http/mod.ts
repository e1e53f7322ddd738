import type { Server } from "../server.ts";

export type HttpService = object;

export function installHttp(_server: Server): HttpService {
  return {};
}
