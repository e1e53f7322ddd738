import { join } from "node:path";
import { DataFolder } from "../../../storage/data-folder.ts";
import { lockFolder } from "../../../storage/folder-lock.ts";
import { createSearchPaths, privatePathsOf } from "../../../storage/search-paths.ts";
import { ServerState } from "../../../storage/state.ts";
import { installFile } from "../../shared/file/mod.ts";
import type { Server } from "../server.ts";
import { archiveVariables } from "./archive.ts";

export interface StorageService {
  /** The server's own state, out of every script's reach. */
  readonly state: ServerState;
}

export function installStorage(server: Server): StorageService {
  const { options: { root }, mods, luaTree } = server;
  const unlock = lockFolder(root);
  const state = new ServerState(join(root, "state"));
  const isPrivate = privatePathsOf(root);
  const data = new DataFolder(join(root, "data"), isPrivate, state.open("appends", 1));
  data.recover();

  const searchPaths = createSearchPaths({ root, mods, luaTree, data, isPrivate });
  installFile(server, { ...searchPaths, DATA: data });
  archiveVariables(server, state.open("variables", 1));
  server.closing.listen(unlock);
  return { state };
}
