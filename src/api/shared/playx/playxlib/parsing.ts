import { isTrue } from "../../../../media/bookmarks.ts";
import { parseCsv, writeCsv } from "../../../../media/csv.ts";
import { formatTime, parseTime } from "../../../../media/time-text.ts";
import {
  ArgumentError,
  type Declarations,
  fn,
  type Lua,
  LuaTable,
  type LuaValue,
} from "../../../../runtime/mod.ts";
import { parseNumber } from "../../../../text/numbers.ts";

/** What `tonumber` gives. */
export function castToNumber(value: LuaValue): number | undefined {
  if (typeof value === "string") return parseNumber(value);
  return typeof value === "number" ? value : undefined;
}

export function castToBoolean(value: LuaValue): boolean {
  return value !== false && value !== "false" && castToNumber(value) !== 0;
}

export function parsingFunctions(lua: Lua): Declarations {
  const valuesOf = (table: LuaTable): LuaValue[] => [...table].map(([, value]) => value);

  return {
    ParseTimeString: fn(
      "text: string = '' -> number?",
      "Reads `90`, `1:30`, `1:02:03.5`, `90s` or `1m30s` as seconds. Empty is 0.",
      parseTime,
    ),
    ReadableTime: fn("seconds: number -> string", "Writes seconds as `m:ss`.", formatTime),
    UTCTime: fn(
      "date: table -> number",
      "Like `os.time`, for a date in UTC.",
      (date) => {
        const field = (name: string, fallback?: number): number => {
          const value = castToNumber(date.get(name)) ?? fallback;
          if (value === undefined) throw new Error(`field '${name}' missing in date table`);
          return value;
        };
        const day = Date.UTC(field("year"), field("month") - 1, field("day")) / 1000;
        return day + field("hour", 12) * 3600 + field("min", 0) * 60 + field("sec", 0);
      },
    ),
    FindMatch: fn(
      "text: string, patterns: table -> table?",
      "Gives the captures of the first pattern that matches.",
      (text, patterns) => {
        for (const pattern of valuesOf(patterns)) {
          const captures = lua.callLibrary("string", "match", text, pattern);
          if (captures[0] !== undefined) return captures;
        }
      },
    ),
    ParseTags: fn(
      "text?: string, separator: string = ',' -> table?",
      "Splits a list of tags, trimmed, with no blanks or repeats.",
      (text, separator) => {
        const tags = text?.split(separator).map((tag) => tag.trim()).filter(Boolean);
        return tags && [...new Set(tags)];
      },
    ),
    CastToString: fn(
      "value?: any, default?: any -> any",
      "Gives a value as a string, or the default for nil.",
      (value, fallback) => value === undefined ? fallback : lua.toText(value),
    ),
    CastToNumber: fn(
      "value?: any, default?: any -> any",
      "Gives a value as a number, or the default if it is none.",
      (value, fallback) => castToNumber(value) ?? fallback,
    ),
    CastToBool: fn(
      "value?: any, default?: any -> any",
      'Gives false for false, "false" and zero, the default for nil, and otherwise true.',
      (value, fallback) => value === undefined ? fallback : castToBoolean(value),
    ),
    ParseCSV: fn(
      "text: string -> table",
      "Reads rows of fields. A backslash escapes the next character.",
      (text) => parseCsv(text),
    ),
    WriteCSV: fn(
      "rows: table -> string",
      "Writes rows of fields, each in quotes.",
      (rows) =>
        writeCsv(
          valuesOf(rows).map((row) => {
            if (!(row instanceof LuaTable)) throw new ArgumentError(1, "each row must be a table");
            return valuesOf(row).map((field) => lua.toText(field));
          }),
        ),
    ),
    IsTrue: fn(
      "text: string -> boolean",
      "Tells whether text is `t`, `true`, `1`, `y` or `yes`.",
      isTrue,
    ),
    EmptyToNil: fn(
      "value?: any -> any",
      "Gives nil for an empty string, and any other value as it is.",
      (value) => value === "" ? undefined : value,
    ),
  };
}
