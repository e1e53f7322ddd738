import { join } from "node:path";
import { DataFolder } from "../../../storage/data-folder.ts";
import { lockFolder } from "../../../storage/folder-lock.ts";
import { Groups } from "../../../storage/groups.ts";
import { createSearchPaths, privatePathsOf } from "../../../storage/search-paths.ts";
import { Database } from "../../../storage/sql/database.ts";
import { TextTable } from "../../../storage/sql/text-table.ts";
import { ServerState } from "../../../storage/state.ts";
import { installCookie } from "../../shared/file/cookie.ts";
import { installFile } from "../../shared/file/mod.ts";
import { installSql } from "../../shared/sql.ts";
import type { Server } from "../server.ts";
import { archiveVariables } from "./archive.ts";
import { installGroups } from "./groups.ts";
import { installPlayerData } from "./player-data.ts";
import { installRecords } from "./records.ts";

export interface StorageService {
  /** The server's own state, out of every script's reach. */
  readonly state: ServerState;
  readonly groups: Groups;
}

export function installStorage(server: Server): StorageService {
  const { options: { root }, lua, mods, luaTree } = server;
  const warn = (message: string): void => server.output.writeError(`${message}\n`);
  mods.unreadable.listen((message) => lua.report(message));
  const unlock = lockFolder(root);
  const state = new ServerState(join(root, "state"));
  const isPrivate = privatePathsOf(root);
  const data = new DataFolder(join(root, "data"), isPrivate, state.open("appends", 1));
  data.recover();

  const searchPaths = createSearchPaths({ root, mods, luaTree, data, isPrivate });
  installFile(server, { ...searchPaths, DATA: data });
  installRecords(server, { data, journalFolder: join(state.folder, "records"), warn });
  const database = new Database(join(root, "sv.db"), {
    isSpent: () => lua.budget.isSpent(),
    check: () => lua.checkBudget(),
  });
  installSql(server, database);
  installCookie(server, new TextTable(database, "cookies", "key"));
  installPlayerData(server, new TextTable(database, "playerpdata", "infoid"));
  const groups = new Groups(state.open("groups", 1), searchPaths.MOD, warn);
  installGroups(server, groups);
  archiveVariables(server, state.open("variables", 1));
  // A listener added during the event runs last, when everyone else has saved.
  server.closing.listen(() => server.closing.listen(unlock));
  return { state, groups };
}
