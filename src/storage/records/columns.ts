/** The named, typed columns of a records file, and their values as cells of text. */

import { parseDecimal } from "../../text/numbers.ts";

export type FieldValue = string | number | boolean;

export interface ColumnType {
  /** What a new record has in a column that was not set. */
  readonly initial: FieldValue;
  /** The value that a cell stands for, if any. */
  parse(cell: string): FieldValue | undefined;
}

export interface Column extends ColumnType {
  readonly name: string;
  readonly type: string;
}

/** `1,234` is left out: it is 1234 in some countries and 1.234 in others. */
const DECIMAL_COMMA = /^(?![+-]?[1-9]\d{0,2},\d{3}$)[+-]?\d+,\d+(?:e[+-]?\d+)?$/i;
/** Thousands, where the grouping mark can be nothing else. */
const GROUPED = [
  /^[+-]?\d{1,3}(?:(\s)\d{3})+(?:[.,]\d+)?$/,
  /^[+-]?\d{1,3}(,)\d{3}(?=.)(?:,\d{3})*(?:\.\d+)?$/,
  /^[+-]?\d{1,3}(\.)\d{3}(?=.)(?:\.\d{3})*(?:,\d+)?$/,
];

const TYPES: ReadonlyMap<string, ColumnType> = new Map<string, ColumnType>([
  ["string", { initial: "", parse: (cell) => cell }],
  ["number", { initial: 0, parse: parseNumberCell }],
  ["boolean", { initial: false, parse: parseBooleanCell }],
]);

/** Reads declarations such as `"deaths:number"`. A column with no type holds strings. */
export function parseColumns(declarations: readonly string[]): Column[] {
  if (declarations.length === 0) throw new Error("there has to be at least one column, the key");
  const columns = declarations.map((declaration): Column => {
    const [name, type = "string", ...rest] = declaration.split(":").map((part) => part.trim());
    const columnType = TYPES.get(type);
    if (name !== "" && columnType && rest.length === 0) return { ...columnType, name, type };
    throw new Error(
      `the column "${declaration}" has to be NAME:TYPE, with string, number or boolean as its type`,
    );
  });
  const names = columns.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new Error(`two columns are named "${repeated}"`);
  return columns;
}

/** The value in the column's type, converted between numbers and strings as Lua would. */
export function fitValue(column: Column, value: unknown): FieldValue | undefined {
  if (typeof value === "boolean") return column.type === "boolean" ? value : undefined;
  if (column.type === "boolean") return undefined;
  const isText = typeof value === "string";
  return isText || Number.isFinite(value) ? column.parse(String(value)) : undefined;
}

function parseNumberCell(cell: string): number | undefined {
  const text = cell.trim().replace("\u2212", "-");
  return parseDecimal(text) ?? parseDecimal(toPlainNumber(text));
}

function toPlainNumber(text: string): string {
  const mark = GROUPED.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  if (mark) return text.replaceAll(mark, "").replace(",", ".");
  return DECIMAL_COMMA.test(text) ? text.replace(",", ".") : text;
}

function parseBooleanCell(cell: string): boolean | undefined {
  if (/^\s*(?:true|yes|1(?:[.,]0+)?)\s*$/i.test(cell)) return true;
  if (/^\s*(?:false|no|0(?:[.,]0+)?)\s*$/i.test(cell)) return false;
}
