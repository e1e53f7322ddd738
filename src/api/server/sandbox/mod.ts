import { installSharedSandbox } from "../../shared/sandbox/mod.ts";
import type { Server } from "../server.ts";
import { installCleanup } from "./cleanup.ts";
import { installUndo } from "./undo.ts";

export type SandboxService = object;

export function installSandbox(server: Server): SandboxService {
  const { bodies, cleanupKinds } = installSharedSandbox(server.world.entities);
  installUndo(server);
  installCleanup(server, cleanupKinds);
  return { bodies };
}
