import { LuaTable } from "../../runtime/mod.ts";

/** What `table.Copy` gives: nested tables are copied too, and metatables and keys are shared. */
export function copyTable(
  original: LuaTable,
  copies: Map<LuaTable, LuaTable> = new Map(),
): LuaTable {
  const copy = new LuaTable();
  copy.metatable = original.metatable;
  copies.set(original, copy);
  original.forEach((value, key) => {
    copy.set(
      key,
      value instanceof LuaTable ? copies.get(value) ?? copyTable(value, copies) : value,
    );
  });
  return copy;
}
