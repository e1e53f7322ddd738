import { fn } from "../../../runtime/mod.ts";
import type { Server } from "../server.ts";

export function installAddons({ lua, luaTree, output }: Server): void {
  lua.api.library("engine", "shared", {
    GetAddons: fn(
      "-> table",
      "Gives the Workshop's addons: none, since every mod is a folder.",
      () => [],
    ),
    GetGames: fn("-> table", "Gives the games whose content is mounted: none.", () => []),
    GetGamemodes: fn(
      "-> table",
      "Gives the `name` and `title` of each gamemode.",
      () =>
        [...new Set(["base", "sandbox", ...luaTree.availableGamemodes()])].map((name) => ({
          name,
          title: name,
        })),
    ),
  });
  lua.api.globals("server", {
    ServerLog: fn(
      "text: string",
      "Writes to the server's log, which is its console.",
      (text) => output.write(text),
    ),
  });
}
