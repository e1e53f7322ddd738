import { parseNumber } from "../../text/numbers.ts";
import { LuaSyntaxError } from "./syntax-error.ts";

export interface Token {
  /** `<name>`, `<number>`, `<string>`, `<eof>`, or the keyword or operator in plain Lua. */
  readonly kind: string;
  /** As spelled in the source. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** Later than `line` for a string that spans lines. */
  readonly endLine: number;
}

// `goto` and `continue` are keywords only where a statement starts, so the parser decides.
const KEYWORDS = new Set(
  ("and break do else elseif end false for function if in local nil not or repeat return then " +
    "true until while").split(" "),
);
const C_STYLE_OPERATORS = new Map([["!", "not"], ["!=", "~="], ["&&", "and"], ["||", "or"]]);

const SPACE = /[ \t-\r]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NAME = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/y;
const NUMBER = /0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*/y;
const OPERATOR = /\.{1,3}|[=~!<>]=|&&|\|\||::|[^]/y;
const LONG_BRACKET = /\[=*\[/y;
const PLAIN_CHARACTERS = /[^\\"'\r\n]+/y;
const ESCAPE =
  /\\(?:[abfnrtv\\"']|\r\n?|\n\r?|z[ \t-\r]*|x[\da-fA-F]{2}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|25[0-5]|2[0-4]\d|[01]\d\d|\d\d?(?!\d))/y;
const LINE_BREAK = /\r\n?|\n\r?/g;

/** Splits GLua into tokens, on demand. */
export class Lexer {
  #position = 0;
  #line = 1;
  #lineStart = 0;

  constructor(private readonly source: string, private readonly file: string) {
    if (source.startsWith("\ufeff")) this.#position = 1;
    if (source[this.#position] === "#") this.#take(REST_OF_LINE);
  }

  next(): Token {
    this.#skipSpaceAndComments();
    const start = this.#position;
    const line = this.#line;
    const column = start - this.#lineStart + 1;
    const kind = this.#scan();
    const text = this.source.slice(start, this.#position);
    return { kind, text, line, column, endLine: this.#line };
  }

  #scan(): string {
    const first = this.source[this.#position];
    if (first === undefined) return "<eof>";

    const name = this.#take(NAME);
    if (name) return KEYWORDS.has(name) ? name : "<name>";

    const number = this.#take(NUMBER);
    if (number) {
      if (parseNumber(number) === undefined) this.#fail("malformed number", number);
      return "<number>";
    }

    if (first === '"' || first === "'") {
      this.#skipQuotedString(first);
      return "<string>";
    }
    if (this.#skipLongBrackets("string")) return "<string>";
    if (this.#at("[=")) this.#fail("invalid long string delimiter", "[=");

    const operator = this.#take(OPERATOR)!;
    return C_STYLE_OPERATORS.get(operator) ?? operator;
  }

  #skipSpaceAndComments(): void {
    while (true) {
      this.#countLines(this.#take(SPACE));
      if (this.#at("--")) {
        this.#position += 2;
        if (!this.#skipLongBrackets("comment")) this.#take(REST_OF_LINE);
      } else if (this.#at("//")) {
        this.#take(REST_OF_LINE);
      } else if (this.#at("/*")) {
        this.#position += 2;
        this.#skipPast("*/", "comment");
      } else {
        return;
      }
    }
  }

  #skipQuotedString(quote: string): void {
    const start = this.#position++;
    while (true) {
      this.#take(PLAIN_CHARACTERS);
      const character = this.source[this.#position];
      if (character === undefined) this.#fail("unfinished string", "<eof>");
      if (character === "\\") {
        const escape = this.#take(ESCAPE);
        if (!escape) this.#fail("invalid escape sequence", this.#textFrom(start));
        this.#countLines(escape);
      } else if (character === "\r" || character === "\n") {
        this.#fail("unfinished string", this.#textFrom(start));
      } else {
        this.#position++;
        if (character === quote) return;
      }
    }
  }

  #skipLongBrackets(what: string): boolean {
    const opening = this.#take(LONG_BRACKET);
    if (opening) this.#skipPast(opening.replaceAll("[", "]"), what);
    return opening !== undefined;
  }

  #skipPast(closing: string, what: string): void {
    const start = this.#position;
    const end = this.source.indexOf(closing, start);
    this.#position = end < 0 ? this.source.length : end + closing.length;
    this.#countLines(this.#textFrom(start));
    if (end < 0) this.#fail(`unfinished long ${what}`, "<eof>");
  }

  #at(text: string): boolean {
    return this.source.startsWith(text, this.#position);
  }

  #textFrom(start: number): string {
    return this.source.slice(start, this.#position);
  }

  #take(pattern: RegExp): string | undefined {
    const start = pattern.lastIndex = this.#position;
    if (!pattern.test(this.source)) return undefined;
    this.#position = pattern.lastIndex;
    return this.#textFrom(start);
  }

  /** Counts the line breaks in the text that was just consumed. */
  #countLines(text: string | undefined): void {
    if (!text || text === " ") return;
    for (const lineBreak of text.matchAll(LINE_BREAK)) {
      this.#line++;
      this.#lineStart = this.#position - text.length + lineBreak.index + lineBreak[0].length;
    }
  }

  #fail(problem: string, near: string): never {
    const column = this.#position - this.#lineStart + 1;
    throw new LuaSyntaxError(`${problem} near '${near}'`, this.file, this.#line, column);
  }
}
