/** What the sandbox gamemode changes in the base gamemode's rules for players. */

import { Flag } from "../../../console/variable.ts";
import { fn } from "../../../runtime/mod.ts";
import { Player } from "../../../world/player.ts";
import type { Server } from "../server.ts";

export function installSandboxRules({ lua, console, gamemodes, hooks }: Server): void {
  const flags = Flag.NOTIFY;
  const godMode = console.addVariable({
    name: "sbox_godmode",
    defaultValue: "0",
    flags,
    help: "Keeps every player from damage.",
  });
  const canFight = console.addVariable({
    name: "sbox_playershurtplayers",
    defaultValue: "1",
    flags,
    help: "Lets players hurt each other.",
  });

  lua.api.define("Sandbox:", () => gamemodes.sandbox, "server", {
    PlayerSpawn: fn(
      "self: table, player: Player",
      "Gives the player the class `player_sandbox`, then spawns them as the base does.",
      (self, player) => {
        lua.callLibrary("player_manager", "SetPlayerClass", player, "player_sandbox");
        lua.call(hooks.baseGamemode.get("PlayerSpawn"), self, player);
      },
    ),
    PlayerShouldTakeDamage: fn(
      "self: table, player?: any, attacker?: any -> boolean",
      "Applies `sbox_godmode` and `sbox_playershurtplayers`.",
      (_, player, attacker) =>
        !godMode.isOn && (canFight.isOn || !(attacker instanceof Player) || attacker === player),
    ),
  });
}
