import { fn, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import type { Player } from "../../../world/player.ts";
import type { Server } from "../server.ts";
import {
  addPlayerCommand,
  isLiveEntity,
  isLivePlayer,
  raiseOnClient,
  replaceIn,
  runHook,
  valuesOf,
} from "./scripting.ts";

function isWorthKeeping(step: LuaValue): boolean {
  return step instanceof LuaTable &&
    (valuesOf(step.get("Functions")).length > 0 ||
      valuesOf(step.get("Entities")).some(isLiveEntity));
}

export function installUndo(server: Server): void {
  const { lua } = server;
  /** Each player's list of steps, by `UniqueID`. Scripts read and change it. */
  const histories = new LuaTable();
  let draft: LuaTable | undefined;

  const isAllowed = (event: string, player: LuaValue, step: LuaTable): boolean =>
    (runHook(server, event, player, step) ?? true) === true;

  /** Steps whose entities are gone are dropped from the end, so the others keep their numbers. */
  function historyOf(player: Player): LuaTable {
    const history = histories.subtable(player.uniqueId);
    while (history.length > 0 && !isWorthKeeping(history.get(history.length))) {
      history.removeAt(history.length);
    }
    return history;
  }

  function finish(text: string | undefined): boolean | undefined {
    const step = draft;
    draft = undefined;
    if (!step) return undefined;
    const owner = step.get("Owner");
    if (!isLivePlayer(owner) || !isWorthKeeping(step)) return false;
    if (!isAllowed("CanCreateUndo", owner, step)) return false;
    step.set("NiceText", text ?? `#${lua.toText(step.get("Name"))}`);
    historyOf(owner).append(step);
    return true;
  }

  function perform(step: LuaTable): number | undefined {
    if (runHook(server, "PreUndo", step) === false) return undefined;
    let count = 0;
    for (const action of valuesOf(step.get("Functions"))) {
      const [callback, args] = valuesOf(action);
      const last = Math.max(0, ...[...args as LuaTable].map(([key]) => Number(key)));
      const values = Array.from({ length: last }, (_, at) => lua.index(args, at + 1));
      if (lua.call(callback, step, ...values)[0] !== false) count++;
    }
    for (const entity of valuesOf(step.get("Entities")).filter(isLiveEntity)) {
      if (entity.isMarkedForRemoval) continue;
      lua.callMethod(entity, "Remove");
      count++;
    }
    const words = [step.get("Name") ?? "", step.get("CustomUndoText") ?? []].flat().map(String);
    if (count > 0) raiseOnClient(server, step.get("Owner"), "OnUndo", ...words);
    runHook(server, "PostUndo", step, count);
    return count;
  }

  /** Gives how many things were undone, or nothing if a hook refused. */
  function undoAt(player: Player, history: LuaTable, position: number): LuaValue {
    const step = history.get(position);
    if (!(step instanceof LuaTable)) return undefined;
    step.set("Owner", player);
    if (!isAllowed("CanUndo", player, step)) return undefined;
    // First, so that a step which fails does not block those before it.
    history.set(position, new LuaTable());
    return lua.callLibrary("undo", "Do_Undo", step)[0];
  }

  function undoLast(player: Player): void {
    let history = historyOf(player);
    while (undoAt(player, history, history.length) === 0) history = historyOf(player);
    historyOf(player);
  }

  lua.api.library("undo", "server", {
    Create: fn("name?: any", "Starts a step that a player can undo.", (Name) => {
      draft = LuaTable.from({ Name, Entities: [], Functions: [] });
    }),
    AddEntity: fn("entity?: any", "Makes the step remove an entity.", (entity) => {
      if (isLiveEntity(entity)) draft?.subtable("Entities").append(entity);
    }),
    AddFunction: fn(
      "callback?: function, ...args: any",
      "Makes the step call a function, with the step and these arguments.",
      (callback, args) => callback && draft?.subtable("Functions").append([callback, args]),
    ),
    SetPlayer: fn("player?: any", "Says whose step it is.", (player) => {
      if (isLivePlayer(player)) draft?.set("Owner", player);
    }),
    SetCustomUndoText: fn(
      "text?: string",
      "Sets the notice that undoing it shows.",
      (text) => draft?.set("CustomUndoText", text),
    ),
    Finish: fn("text?: string -> boolean?", "Adds the step to its player's list.", finish),
    Do_Undo: fn(
      "step?: table -> number?",
      "Undoes a step, and counts what that changed.",
      (step) => step ? perform(step) : false,
    ),
    ReplaceEntity: fn(
      "from?: any, to?: any -> boolean",
      "Puts one entity in another's place in every step.",
      (from, to) => {
        const steps = valuesOf(histories).flatMap(valuesOf);
        return replaceIn(steps.map((step) => lua.index(step, "Entities")), from, to);
      },
    ),
    GetTable: fn("-> table", "Gives each player's steps, by `UniqueID`.", () => histories),
  });

  for (const name of ["undo", "gmod_undo"]) {
    addPlayerCommand(server, name, "Undoes the last thing that you spawned.", undoLast);
  }
  addPlayerCommand(
    server,
    "gmod_undonum",
    "Undoes one of your steps, by its number.",
    (player, [number]) => void undoAt(player, historyOf(player), parseInt(number) || 0),
  );
  server.world.left.listen((player) => {
    if (historyOf(player).length === 0) histories.set(player.uniqueId, undefined);
  });
}
