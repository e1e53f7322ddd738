import { fn, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import type { Server } from "../server.ts";
import {
  addPlayerCommand,
  addScriptedCommand,
  explain,
  isAdmin,
  isLiveEntity,
  isLivePlayer,
  raiseOnClient,
  replaceIn,
  valuesOf,
} from "./scripting.ts";

export function installCleanup(server: Server, kinds: LuaTable): void {
  const { lua } = server;
  /** By `UniqueID`, then by kind. Scripts read it. */
  const belongings = new LuaTable();
  const kindNames = (): string[] => kinds.toArray().map(String);

  function add(player: LuaValue, kind: LuaValue, entity: LuaValue): void {
    if (!isLivePlayer(player) || !isLiveEntity(entity) || !kinds.toArray().includes(kind)) return;
    const owned = belongings.subtable(player.uniqueId);
    owned.set(kind, [...valuesOf(owned.get(kind)).filter(isLiveEntity), entity]);
  }

  /** With no kind, all kinds. */
  function clear(caller: LuaValue, owners: readonly LuaValue[], kind?: string): void {
    if (kind !== undefined && !kindNames().includes(kind)) {
      return explain(
        server,
        caller,
        `There is no "${kind}" to clean up. Try: ${kindNames().join(", ")}`,
      );
    }
    for (const owned of owners.filter((each) => each instanceof LuaTable)) {
      for (const name of kind === undefined ? kindNames() : [kind]) {
        const entities = valuesOf(owned.get(name)).filter(isLiveEntity);
        owned.set(name, undefined);
        for (const entity of entities) lua.callMethod(entity, "Remove");
      }
    }
    raiseOnClient(server, caller, "OnCleanup", kind ?? "all");
  }

  lua.api.library("cleanup", "server", {
    Add: fn(
      "player?: any, kind?: any, entity?: any",
      "Counts an entity among a player's things of a registered kind.",
      add,
    ),
    ReplaceEntity: fn(
      "from?: any, to?: any -> boolean",
      "Puts one entity in another's place in every list.",
      (from, to) => replaceIn(valuesOf(belongings).flatMap(valuesOf), from, to),
    ),
    GetList: fn("-> table", "Gives the things, by `UniqueID` and then by kind.", () => belongings),
  });
  lua.api.methods("Player", "server", {
    AddCleanup: fn(
      "self: Player, kind?: any, entity?: any",
      "Calls `cleanup.Add`.",
      (self, kind, entity) => void lua.callLibrary("cleanup", "Add", self, kind, entity),
    ),
  });

  addPlayerCommand(
    server,
    "gmod_cleanup",
    "Removes all that you have spawned, or all of one kind.",
    (player, [kind]) => clear(player, [belongings.get(player.uniqueId)], kind),
    kindNames,
  );
  addScriptedCommand(
    server,
    "gmod_admin_cleanup",
    "Removes everyone's things of one kind, or with no kind resets the map.",
    (caller, [kind]) => {
      if (isLivePlayer(caller) && !isAdmin(server, caller)) {
        return explain(server, caller, "Only an admin can clean up everyone's things");
      }
      clear(caller, valuesOf(belongings), kind);
      if (kind === undefined) lua.callLibrary("game", "CleanUpMap");
    },
    kindNames,
  );
}
