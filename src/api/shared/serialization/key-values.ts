/** Between KeyValues and Lua's tables. */

import { type Lua, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import { type KeyValue, MAX_KEY_VALUES_DEPTH } from "../../../storage/key-values.ts";
import { lowerAscii } from "../../../storage/paths.ts";
import { parseDecimal } from "../../../text/numbers.ts";
import { Angle } from "../../../world/angle.ts";
import { Vector } from "../../../world/vector.ts";
import { writeExactly } from "./json-writer.ts";
import { checkTextLength, Nesting } from "./limits.ts";

export interface TableShape {
  /** A list of `{ Key, Value }`, which keeps repeated keys. */
  readonly keepsOrder: boolean;
  readonly keepsCase: boolean;
}

export function pairsToTable(pairs: readonly KeyValue[], shape: TableShape): LuaTable {
  const table = new LuaTable();
  for (const { key, value } of pairs) {
    const Key = convert(shape.keepsCase ? key : lowerAscii(key));
    const Value = typeof value === "string" ? convert(value) : pairsToTable(value, shape);
    if (shape.keepsOrder) table.append({ Key, Value });
    else table.set(Key, Value);
  }
  return table;
}

function convert(text: string): string | number {
  return parseDecimal(text) ?? text;
}

export function writeKeyValues(lua: Lua, root: LuaTable, rootKey: string): string {
  const nesting = new Nesting(MAX_KEY_VALUES_DEPTH);
  const lines: string[] = [];
  let length = 0;

  function addLine(text: string): void {
    checkTextLength(length += nesting.depth + text.length + 1);
    lines.push(`${"\t".repeat(nesting.depth)}${text}\n`);
  }

  function textOf(value: LuaValue): string | undefined {
    if (typeof value === "number") return writeExactly(value);
    if (typeof value === "boolean") return String(Number(value));
    if (value instanceof Vector || value instanceof Angle) return lua.toText(value);
    return typeof value === "string" ? value : undefined;
  }

  function addBlock(name: string, table: LuaTable): void {
    lua.checkBudget();
    addLine(quote(name));
    addLine("{");
    nesting.enter(table);
    table.forEach((value, key) => {
      const [name, text] = [textOf(key), textOf(value)];
      if (name === undefined) return;
      if (value instanceof LuaTable) addBlock(name, value);
      else if (text !== undefined) addLine(`${quote(name)}\t\t${quote(text)}`);
    });
    nesting.leave();
    addLine("}");
  }

  addBlock(rootKey, root);
  return lines.join("");
}

/** As in the game, quotes are escaped and backslashes, which are common in paths, are not. */
function quote(text: string): string {
  return `"${text.replaceAll('"', '\\"')}"`;
}
