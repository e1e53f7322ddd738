import { parseNumber } from "../../text/numbers.ts";
import type { Token } from "./lexer.ts";

/** Ordinary names in the game that mean something else to Lua 5.3. */
export const RESERVED_NAMES: readonly string[] = ["goto", "_ENV"];

/** Hides a reserved name from the compiler. The loader takes it off again. */
export const DISGUISE = "\u{10fffd}";

/** Writes tokens out as Lua 5.3, each on the line that it came from. */
export class Emitter {
  readonly #pieces: string[] = [];
  #line = 1;

  /** Where the next token goes, for a later `insert`. */
  get position(): number {
    return this.#pieces.length;
  }

  write(token: Token, text: string = spell(token)): void {
    this.#pieces.push("\n".repeat(token.line - this.#line) + text);
    this.#line = token.endLine;
  }

  /** Adds code of our own in front of the token at `position`, on the previous token's line. */
  insert(position: number, code: string): void {
    this.#pieces[position - 1] += ` ${code}`;
  }

  toString(): string {
    return this.#pieces.join(" ");
  }
}

function spell({ kind, text }: Token): string {
  switch (kind) {
    case "<name>":
      return RESERVED_NAMES.includes(text) ? text + DISGUISE : text;
    case "<number>":
      return floatLiteral(parseNumber(text)!);
    case "<string>":
    case "<eof>":
      return text;
    default:
      return kind;
  }
}

function floatLiteral(value: number): string {
  if (value === Infinity) return "1e999";
  const digits = String(value);
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}
