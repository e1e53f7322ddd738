import { type Declaration, fn, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import { Player } from "../../../world/player.ts";
import type { Server } from "../server.ts";

/** Stands for the owner of a binding that hears every player. */
const ANYONE = 0;
const KEY_NONE = 0;

interface Binding {
  readonly owner: string | typeof ANYONE;
  readonly key: number;
  readonly isDown: boolean;
  readonly action: string;
  readonly args: readonly LuaValue[];
}

function ownerOf(player: LuaValue): Binding["owner"] {
  return player instanceof Player && player.isValid ? player.steamId64 : ANYONE;
}

/** Binds players' keys to named actions. */
export function installNumpad({ lua, gamemodes }: Server): void {
  const actions = new LuaTable();
  const bindings = new Map<number, Binding>();
  const held = new Set<string>();
  let lastId = 1;
  let isFromButton = false;

  const bind = (isDown: boolean): Declaration =>
    fn(
      "player?: any, key: number, action: string, ...args: any -> number?",
      `Runs an action when the player's key goes ${
        isDown ? "down" : "up"
      }, and gives the binding's number.`,
      (player, key, action, args) => {
        if (key === KEY_NONE) return undefined;
        bindings.set(++lastId, { owner: ownerOf(player), key, isDown, action, args });
        return lastId;
      },
    );

  function move(player: LuaValue, key: number, isDown: boolean, isButton: boolean = false): void {
    const owner = ownerOf(player);
    const stroke = `${owner} ${key}`;
    if (isDown && held.has(stroke)) return;
    if (!isDown) held.delete(stroke);
    else if (owner !== ANYONE) held.add(stroke);
    isFromButton = isButton;
    for (const [id, binding] of [...bindings]) {
      if (binding.key !== key || binding.isDown !== isDown) continue;
      if (binding.owner !== owner && binding.owner !== ANYONE) continue;
      const answer = lua.protect(
        actions.get(binding.action),
        player,
        ...binding.args,
        binding.owner,
      );
      if (answer?.[0] === false) bindings.delete(id);
    }
    isFromButton = false;
  }

  lua.api.library("numpad", "server", {
    Register: fn(
      "action: string, callback: function",
      "Names an action. One that returns false is unbound.",
      (action, callback) => actions.set(action, callback),
    ),
    OnDown: bind(true),
    OnUp: bind(false),
    Remove: fn("binding?: any", "Removes a binding.", (id) => void bindings.delete(Number(id))),
    Activate: fn(
      "player?: any, key: number, isButton?: boolean",
      "Presses a player's key.",
      (player, key, isButton) => move(player, key, true, isButton),
    ),
    Deactivate: fn(
      "player?: any, key: number, isButton?: boolean",
      "Releases a player's key.",
      (player, key, isButton) => move(player, key, false, isButton),
    ),
    Toggle: fn(
      "player: Player, key: number",
      "Presses a key, or releases it if it is down.",
      (player, key) => move(player, key, !held.has(`${ownerOf(player)} ${key}`)),
    ),
    FromButton: fn(
      "-> boolean",
      "Tells whether a button entity, and no key, runs the action.",
      () => isFromButton,
    ),
  });

  const forward = (name: string): Declaration =>
    fn(
      "self: table, player: Player, key: number",
      `Calls \`numpad.${name}\`.`,
      (_, player, key) => void lua.callLibrary("numpad", name, player, key),
    );
  lua.api.define("Sandbox:", () => gamemodes.sandbox, "server", {
    PlayerButtonDown: forward("Activate"),
    PlayerButtonUp: forward("Deactivate"),
  });
}
