/** `string.format`, by LuaJIT's rules. */

import {
  ArgumentError,
  checkStringLength,
  type Lua,
  type LuaValue,
} from "../../../../runtime/mod.ts";
import { textToBinary } from "../../../../text/bytes.ts";
import { mismatch, toBinary, toNumber } from "../coercion.ts";
import { type Conversion, formatFloat, formatInteger, pad } from "./format-number.ts";

const CONVERSION = /%([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?([^]?)/y;
const MAX_CACHED_TEMPLATES = 512;

/** Fills in templates, and keeps them parsed. Templates and results are binary. */
export class Formatter {
  readonly #parsed = new Map<string, readonly (string | Conversion)[]>();

  constructor(private readonly lua: Lua) {}

  format(template: string, values: readonly LuaValue[]): string {
    let parts = this.#parsed.get(template);
    if (!parts) {
      if (this.#parsed.size === MAX_CACHED_TEMPLATES) this.#parsed.clear();
      this.#parsed.set(template, parts = parse(template));
    }
    let text = "";
    let used = 0;
    for (const part of parts) {
      text += typeof part === "string" ? part : this.#convert(part, values, used++);
      checkStringLength(text.length);
    }
    return text;
  }

  #convert(conversion: Conversion, values: readonly LuaValue[], index: number): string {
    const { lua } = this;
    const { letter } = conversion;
    if (!letter || !"sqpcdiuoxXeEfFgGaA".includes(letter)) {
      throw new Error(`invalid option '${conversion.source}' to 'format'`);
    }
    if (index >= values.length) throw new ArgumentError(index + 2, "value expected");
    const value = values[index];
    if (letter === "s" || letter === "q") {
      const text = toBinary(value) ?? textToBinary(lua.toText(value));
      return letter === "q" ? quote(text) : pad(conversion, text.slice(0, conversion.precision));
    }
    if (letter === "p") return typeof value === "object" ? lua.addressOf(value!) : "NULL";

    const number = toNumber(value) ?? mismatch(lua, index + 2, "number", value);
    if (letter === "c") return pad(conversion, String.fromCharCode(number & 0xff));
    return ("diuoxX".includes(letter) ? formatInteger : formatFloat)(conversion, number);
  }
}

function parse(template: string): (string | Conversion)[] {
  const parts: (string | Conversion)[] = [];
  let copied = 0;
  for (let at; (at = template.indexOf("%", copied)) >= 0;) {
    if (at > copied) parts.push(template.slice(copied, at));
    CONVERSION.lastIndex = at;
    const [source, flags, width, precision, letter] = CONVERSION.exec(template)!;
    copied = at + source.length;
    parts.push(
      source === "%%" ? "%" : {
        source: letter < " " ? source.slice(0, source.length - letter.length) : source,
        flags,
        width: Number(width),
        precision: precision === undefined ? undefined : Number(precision),
        letter,
      },
    );
  }
  return [...parts, template.slice(copied)];
}

/** Writes a string as a literal that reads back the same. */
function quote(text: string): string {
  const escaped = text.replace(/["\\]|[^ -~\x80-\xff]/g, (character, at: number) => {
    if ('"\\\n'.includes(character)) return `\\${character}`;
    const digits = /\d/.test(text.charAt(at + 1)) ? 3 : 1;
    return `\\${String(character.charCodeAt(0)).padStart(digits, "0")}`;
  });
  return `"${escaped}"`;
}
