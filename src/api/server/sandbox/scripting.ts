/** The sandbox's rules go through Lua, where addons hook and replace them. */

import { fn, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import { Entity } from "../../../world/entity.ts";
import { Player } from "../../../world/player.ts";
import type { Server } from "../server.ts";

export function isLiveEntity(value: LuaValue): value is Entity {
  return value instanceof Entity && value.isValid;
}

export function isLivePlayer(value: LuaValue): value is Player {
  return value instanceof Player && value.isValid;
}

/** The values of a table, or none for anything else. */
export function valuesOf(table: LuaValue): LuaValue[] {
  return table instanceof LuaTable ? [...table].map(([, value]) => value) : [];
}

/** Puts `to` in the place of each `from` in some tables, and tells whether there was one. */
export function replaceIn(tables: readonly LuaValue[], from: LuaValue, to: LuaValue): boolean {
  const places = tables.filter((table) => table instanceof LuaTable).flatMap((table) =>
    [...table].filter(([, value]) => value === from).map(([key]) => ({ table, key }))
  );
  for (const { table, key } of places) table.set(key, to);
  return places.length > 0;
}

/** What `hook.Run` gives first. */
export function runHook({ lua }: Server, event: string, ...args: LuaValue[]): LuaValue {
  return lua.callLibrary("hook", "Run", event, ...args)[0];
}

export function isAdmin({ lua }: Server, player: Player): boolean {
  return lua.callMethod(player, "IsAdmin")[0] === true;
}

/** Raises an event in a player's client realm. */
export function raiseOnClient({ lua }: Server, player: LuaValue, ...words: string[]): void {
  if (!isLivePlayer(player)) return;
  const literals = words.map((word) => lua.callLibrary("string", "format", "%q", word)[0]);
  lua.callMethod(player, "SendLua", `hook.Run(${literals.join(",")})`);
}

/** Says why a command did nothing, on the player's page and console, or at the host's console. */
export function explain({ world, console }: Server, player: LuaValue, text: string): undefined {
  if (!isLivePlayer(player)) return void console.host.reply(text);
  world.messenger.send([player], { type: "console", text });
  world.messenger.send([player], { type: "notice", text });
}

/** Adds a command as a script would, so that addons can wrap or replace it. */
export function addScriptedCommand(
  { lua }: Server,
  name: string,
  help: string,
  run: (caller: LuaValue, args: string[]) => void,
  choices?: () => string[],
): void {
  const callback = fn(
    "caller?: any, name?: any, args?: table",
    help,
    (caller, _, args) => run(caller, (args?.toArray() ?? []).map(String)),
  );
  const complete = fn("name: string, typed: string -> table", "Completes it.", (_, typed) => {
    const start = typed.trim().toLowerCase();
    const matches = choices!().filter((choice) => choice.toLowerCase().startsWith(start));
    return matches.sort().map((choice) => `${name} ${choice}`);
  });
  const completer = choices && lua.api.createFunction(complete);
  lua.protect(
    lua.lookUp("concommand", "Add"),
    name,
    lua.api.createFunction(callback),
    completer,
    help,
  );
}

/** The same, for a command that means nothing without a player. */
export function addPlayerCommand(
  server: Server,
  name: string,
  help: string,
  run: (player: Player, args: string[]) => void,
  choices?: () => string[],
): void {
  const runForPlayer = (caller: LuaValue, args: string[]): void =>
    isLivePlayer(caller)
      ? run(caller, args)
      : explain(server, caller, `Only a player can use ${name}`);
  addScriptedCommand(server, name, help, runForPlayer, choices);
}
