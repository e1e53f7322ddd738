import { fn } from "../../runtime/mod.ts";
import type { Realm } from "../realm.ts";

/** What both realms know of the server. It reaches a client as replicated console variables. */
export function installGameFacts({ lua, console }: Realm): void {
  lua.api.globals("shared", {
    GetHostName: fn(
      "-> string",
      "Gives the server's name.",
      () => console.findVariable("hostname")?.value,
    ),
  });
  lua.api.library("game", "shared", {
    GetMap: fn("-> string", "Gives the map's name.", () => console.findVariable("host_map")?.value),
    MaxPlayers: fn(
      "-> number",
      "Gives how many players may join.",
      () => console.findVariable("sv_maxplayers")?.number,
    ),
    SinglePlayer: fn("-> boolean", "Gives false: every room is a server.", () => false),
    IsDedicated: fn("-> boolean", "Gives true: the host is not a player.", () => true),
  });
}
