import type { Server } from "../server.ts";
import { ClientScripts } from "./client-scripts.ts";

export interface NetworkService {
  readonly clientScripts: ClientScripts;
}

export function installNetwork(server: Server): NetworkService {
  return { clientScripts: new ClientScripts(server) };
}
