/** Lua's operators with their metamethods, for helpers that the game writes in Lua. */

import { type Lua, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import { toNumber } from "./coercion.ts";

const ARITHMETIC = {
  __add: (a: number, b: number): number => a + b,
  __sub: (a: number, b: number): number => a - b,
  __mul: (a: number, b: number): number => a * b,
};

/** `a + b`, `a - b` or `a * b`, on numbers, vectors or a script's own objects. */
export function calculate(
  lua: Lua,
  a: LuaValue,
  event: keyof typeof ARITHMETIC,
  b: LuaValue,
): LuaValue {
  const [left, right] = [toNumber(a), toNumber(b)];
  if (left !== undefined && right !== undefined) return ARITHMETIC[event](left, right);
  const method = lua.getMetatable(a)?.get(event) ?? lua.getMetatable(b)?.get(event);
  if (method !== undefined) return lua.call(method, a, b)[0];
  const culprit = lua.typeName(left === undefined ? a : b);
  throw new Error(`attempt to perform arithmetic on a ${culprit} value`);
}

/** `target[key] = value`, without entering Lua where there is no metamethod to ask. */
export function assign(lua: Lua, target: LuaValue, key: LuaValue, value: LuaValue): void {
  if (target instanceof LuaTable && !target.metatable) target.set(key, value);
  else lua.assign(target, key, value);
}

/** The first result of a global function, such as `Vector`. */
export function callGlobal(lua: Lua, name: string, ...args: LuaValue[]): LuaValue {
  return lua.call(lua.lookUp(name), ...args)[0];
}
