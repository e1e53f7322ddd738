import { fn, type Lua, LuaTable } from "../../runtime/mod.ts";
import type { Realm } from "../realm.ts";
import { copyTable } from "./copy-table.ts";

/** The live list of that name, for the host. */
export function editList(lua: Lua, name: string): LuaTable {
  return lua.callLibrary("list", "GetForEdit", name)[0] as LuaTable;
}

export function installList({ lua }: Realm): void {
  const lists = new LuaTable();
  const find = (name: string): LuaTable | undefined => lists.get(name) as LuaTable | undefined;

  lua.api.library("list", "shared", {
    Get: fn(
      "name: string, dontCreate?: boolean -> table?",
      "Gives a deep copy of a list.",
      (name, dontCreate) => dontCreate && !find(name) ? undefined : copyTable(lists.subtable(name)),
    ),
    GetForEdit: fn(
      "name: string, dontCreate?: boolean -> table?",
      "Gives a list itself.",
      (name, dontCreate) => dontCreate ? find(name) : lists.subtable(name),
    ),
    GetEntry: fn(
      "name: string, key?: any -> any",
      "Gives a deep copy of one entry.",
      (name, key) => {
        const value = find(name)?.get(key);
        return value instanceof LuaTable ? copyTable(value) : value;
      },
    ),
    GetTable: fn(
      "-> table",
      "Gives the names of all lists.",
      () => [...lists].map(([name]) => name),
    ),
    Set: fn(
      "name: string, key: any, value?: any",
      "Sets an entry.",
      (name, key, value) => lists.subtable(name).set(key, value),
    ),
    Add: fn(
      "name: string, value?: any -> number",
      "Appends an entry, and gives its index.",
      (name, value) => {
        const list = lists.subtable(name);
        list.append(value);
        return list.length;
      },
    ),
    RemoveEntry: fn(
      "name: string, key: any",
      "Removes an entry.",
      (name, key) => find(name)?.set(key, undefined),
    ),
    Contains: fn(
      "name: string, value?: any -> boolean",
      "Tells whether a list holds a value.",
      (name, value) => [...find(name) ?? []].some(([, entry]) => lua.equals(entry, value)),
    ),
    HasEntry: fn(
      "name: string, key?: any -> boolean",
      "Tells whether a list has a key.",
      (name, key) => find(name)?.get(key) !== undefined,
    ),
  });
}
