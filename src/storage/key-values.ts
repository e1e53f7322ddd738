/** Valve's KeyValues text, as in .vmf maps and `settings/users.txt`. This runs in the browser too. */

export interface KeyValue {
  /** As written. Keys may repeat. */
  readonly key: string;
  readonly value: string | KeyValue[];
  /** Of the key, from 1. */
  readonly line: number;
}

export interface KeyValuesOptions {
  /** Whether `\n`, `\t`, `\"` and `\\` are escapes. Without this, a backslash is itself. */
  readonly usesEscapes?: boolean;
}

export class KeyValuesError extends Error {
  /** `parsed` is all that came before the fault. */
  constructor(readonly reason: string, readonly line: number, readonly parsed: KeyValue[]) {
    super(`line ${line}: ${reason}`);
  }
}

export const MAX_KEY_VALUES_DEPTH = 100;

const BLANK_OR_COMMENT = /\s+|\/\/[^\r\n]*/y;
const BARE_WORD = /[^\s"{}]+/y;
/** A platform condition such as `[$WIN32]`, which is passed over. */
const CONDITION = /\[!?\$[^[\]\n]*\]/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", '"': '"', "\\": "\\" };

/** The top-level pairs, in order. Throws a `KeyValuesError`. */
export function parseKeyValues(text: string, options: KeyValuesOptions = {}): KeyValue[] {
  return new Parser(text, options.usesEscapes ?? false).parse();
}

class Parser {
  readonly #root: KeyValue[] = [];
  #position = 0;
  #line = 1;

  constructor(private readonly text: string, private readonly usesEscapes: boolean) {}

  parse(): KeyValue[] {
    this.#readPairs(this.#root, 0);
    if (this.#peek() === "}") this.#fail('this "}" closes nothing');
    return this.#root;
  }

  #readPairs(pairs: KeyValue[], depth: number): void {
    for (let next = this.#peek(); next !== undefined && next !== "}"; next = this.#peek()) {
      if (next === "{") this.#fail('this "{" has no name before it');
      const line = this.#line;
      const key = this.#readString();
      const opening = this.#peek();
      if (opening === undefined || opening === "}") this.#fail(`${quote(key)} has no value`, line);
      if (opening !== "{") {
        pairs.push({ key, value: this.#readString(), line });
        continue;
      }
      if (depth === MAX_KEY_VALUES_DEPTH) this.#fail(`blocks may nest ${depth} deep`);
      const block: KeyValue[] = [];
      pairs.push({ key, value: block, line });
      this.#position++;
      this.#readPairs(block, depth + 1);
      if (this.#peek() !== "}") this.#fail(`the block ${quote(key)} has no closing "}"`, line);
      this.#position++;
    }
  }

  #readString(): string {
    const { text, usesEscapes } = this;
    if (text[this.#position] !== '"') return this.#take(BARE_WORD)!;
    let end = this.#position + 1;
    while (end < text.length && text[end] !== '"') end += usesEscapes && text[end] === "\\" ? 2 : 1;
    if (end >= text.length) this.#fail("this quote is never closed");
    const contents = text.slice(this.#position + 1, end);
    this.#advanceTo(end + 1);
    return usesEscapes ? contents.replace(/\\(.)/g, (all, name) => ESCAPES[name] ?? all) : contents;
  }

  /** The first character of the next token. */
  #peek(): string | undefined {
    while (this.#take(BLANK_OR_COMMENT) ?? this.#take(CONDITION));
    return this.text[this.#position];
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const token = pattern.exec(this.text)?.[0];
    if (token) this.#advanceTo(this.#position + token.length);
    return token;
  }

  #advanceTo(end: number): void {
    const { text } = this;
    for (let at = this.#position; at < end; at++) {
      if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) this.#line++;
    }
    this.#position = end;
  }

  #fail(reason: string, line: number = this.#line): never {
    throw new KeyValuesError(reason, line, this.#root);
  }
}

function quote(key: string): string {
  return JSON.stringify(key.slice(0, 60));
}
