/** Lua 5.1's `table`. Like Lua's own, it asks no metamethod. */

import {
  binary,
  call,
  checkStringLength,
  fn,
  isTruthy,
  type Lua,
  type LuaTable,
  type LuaValue,
  results,
} from "../../../../runtime/mod.ts";
import { mismatch, toBinary, toNumber } from "../coercion.ts";
import { naturalOrder, sortList } from "./sort.ts";

const MOVES_PER_BUDGET_CHECK = 10_000;

export function installStandardTable(lua: Lua): void {
  /** Copies `count` values; the two ranges may overlap. */
  function move(source: LuaTable, from: number, count: number, target: LuaTable, to: number): void {
    const isBackwards = source === target && to > from && to < from + count;
    for (let done = 0; done < count; done++) {
      const offset = isBackwards ? count - 1 - done : done;
      target.set(to + offset, source.get(from + offset));
      if ((done + 1) % MOVES_PER_BUDGET_CHECK === 0) lua.checkBudget();
    }
  }

  function insert(list: LuaTable, position: number, value: LuaValue): number {
    if (position >= 1 && position <= list.length) list.insertAt(position, value);
    else {
      move(list, position, list.length + 1 - position, list, position + 1);
      list.set(position, value);
    }
    return position;
  }

  lua.api.library("table", "shared", {
    insert: fn(
      "list: table, ...positionAndValue: any -> number",
      "Adds a value at the end of a list, or at a position given before it. Gives the position.",
      (list, args) => {
        if (args.length === 1) return insert(list, list.length + 1, args[0]);
        if (args.length !== 2) throw new Error("wrong number of arguments to 'insert'");
        const position = toNumber(args[0]) ?? mismatch(lua, 2, "number", args[0]);
        return insert(list, position | 0, args[1]);
      },
    ),
    remove: fn(
      "list: table, position?: integer -> any",
      "Takes a value out of a list: the last, unless there is a position.",
      (list, position = list.length) =>
        position >= 1 && position <= list.length ? list.removeAt(position) : results(),
    ),
    concat: fn(
      "list: table, separator: binary = '', first: integer = 1, last?: integer -> string",
      "Joins a list's strings and numbers.",
      (list, separator, first, last = list.length) => {
        const parts: string[] = [];
        let length = -separator.length;
        for (let position = first; position <= last; position++) {
          const value = list.get(position);
          const part = toBinary(value);
          if (part === undefined) {
            throw new Error(
              `invalid value (${lua.typeName(value)}) at index ${position} in table for 'concat'`,
            );
          }
          checkStringLength(length += part.length + separator.length);
          parts.push(part);
        }
        return binary(parts.join(separator));
      },
    ),
    sort: fn(
      "list: table, isBefore?: function",
      "Sorts a list in place, by `<` or by a function.",
      (list, isBefore) =>
        sortList(
          lua,
          list,
          isBefore
            ? (a, b) => isTruthy(lua.call(isBefore, a, b)[0])
            : naturalOrder(lua, list.toArray()),
        ),
    ),
    move: fn(
      "source: table, first: integer, last: integer, to: integer, target?: table -> table",
      "Copies a range of a list to another place, or to another list.",
      (source, first, last, to, target = source) => {
        move(source, first, last - first + 1, target, to);
        return target;
      },
    ),
    getn: fn("list: table -> number", "Gives `#list`.", (list) => list.length),
    maxn: fn("target: table -> number", "Gives the highest numeric key, or 0.", (target) => {
      let highest = 0;
      for (const [key] of target) if (typeof key === "number" && key > highest) highest = key;
      return highest;
    }),
    foreach: fn(
      "target: table, visit: function -> any",
      "Calls a function with each key and value, until it gives a result.",
      function* (target, visit) {
        for (const [key, value] of target) {
          const [result] = yield call(visit, key, value);
          if (result !== undefined) return result;
        }
        return results();
      },
    ),
    foreachi: fn(
      "list: table, visit: function -> any",
      "Calls a function with each position and value, until it gives a result.",
      function* (list, visit) {
        for (let position = 1, last = list.length; position <= last; position++) {
          const [result] = yield call(visit, position, list.get(position));
          if (result !== undefined) return result;
        }
        return results();
      },
    ),
  });
}
