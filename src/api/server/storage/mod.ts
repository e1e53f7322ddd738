import { join } from "node:path";
import { lockFolder } from "../../../storage/folder-lock.ts";
import { ServerState } from "../../../storage/state.ts";
import type { Server } from "../server.ts";

export interface StorageService {
  /** The server's own state, out of every script's reach. */
  readonly state: ServerState;
}

export function installStorage(server: Server): StorageService {
  const { root } = server.options;
  server.closing.listen(lockFolder(root));
  return { state: new ServerState(join(root, "state")) };
}
