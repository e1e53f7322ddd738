/** Lua's conversions, for the arguments that a signature cannot describe. */

import { ArgumentError, type Lua, type LuaValue } from "../../../runtime/mod.ts";
import { textToBinary } from "../../../text/bytes.ts";
import { formatNumber, parseNumber } from "../../../text/numbers.ts";

/** What `tonumber` gives. */
export function toNumber(value: LuaValue): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumber(value) : undefined;
}

/** The bytes of a string, or of a number as `..` writes it. */
export function toBinary(value: LuaValue): string | undefined {
  if (typeof value === "string") return textToBinary(value);
  return typeof value === "number" ? formatNumber(value) : undefined;
}

/** Throws "bad argument" for an argument of the wrong type. */
export function mismatch(lua: Lua, position: number, expected: string, value: LuaValue): never {
  throw new ArgumentError(position, `${expected} expected, got ${lua.typeName(value)}`);
}
