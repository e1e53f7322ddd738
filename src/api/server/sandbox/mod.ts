import type { Server } from "../server.ts";

export type SandboxService = object;

export function installSandbox(_server: Server): SandboxService {
  return {};
}
