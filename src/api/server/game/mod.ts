import { FatalError } from "../../../console/fatal-error.ts";
import { explainAbsentApi } from "../../catalog/absent-api.ts";
import { isBuiltInGamemode } from "../../shared/gamemode.ts";
import type { Server } from "../server.ts";
import { installAddons } from "./addons.ts";
import { installCommands } from "./commands.ts";
import { ConfigFiles } from "./config-files.ts";
import { HotReload } from "./hot-reload.ts";
import { installSettings } from "./settings.ts";

export interface GameService {
  readonly configFiles: ConfigFiles;
  readonly hotReload: HotReload;
}

export function installGame(server: Server): GameService {
  mountGamemodes(server);
  installSettings(server);
  installCommands(server);
  installAddons(server);
  explainAbsentApi(server);
  return { configFiles: new ConfigFiles(server), hotReload: new HotReload(server) };
}

/** A chosen gamemode brings its entities and those of its bases. With no choice, all bring theirs. */
function mountGamemodes({ options: { gamemode }, luaTree, gamemodes }: Server): void {
  const available = luaTree.availableGamemodes();
  if (gamemode === undefined) return available.forEach((name) => luaTree.gamemodes.add(name));
  if (!available.includes(gamemode) && !isBuiltInGamemode(gamemode)) {
    const others = ["sandbox", ...available].join(", ");
    throw new FatalError(`Cannot find the gamemode "${gamemode}". The mods have: ${others}`);
  }
  luaTree.gamemodes.add(gamemode);
  gamemodes.loading.listen((name) => luaTree.gamemodes.add(name));
}
