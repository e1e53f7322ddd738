import { Emitter } from "./emitter.ts";
import { Lexer, type Token } from "./lexer.ts";
import { LuaSyntaxError } from "./syntax-error.ts";

/** The parser's cursor. Every token that it passes is written to `output`. */
export class TokenStream {
  readonly output: Emitter = new Emitter();
  current: Token;
  previous: Token;
  readonly #lexer: Lexer;
  #lookahead: Token | undefined;

  constructor(private readonly source: string, private readonly file: string) {
    this.#lexer = new Lexer(source, file);
    this.previous = this.current = this.#lexer.next();
  }

  peek(): Token {
    return this.#lookahead ??= this.#lexer.next();
  }

  at(kind: string): boolean {
    return this.current.kind === kind;
  }

  /** Passes the current token, writing `replacement` in its place if there is one. */
  advance(replacement?: string): Token {
    this.output.write(this.current, replacement);
    this.previous = this.current;
    this.current = this.peek();
    this.#lookahead = undefined;
    return this.previous;
  }

  accept(kind: string): boolean {
    const found = this.at(kind);
    if (found) this.advance();
    return found;
  }

  expect(kind: string): Token {
    if (!this.at(kind)) this.fail(`'${kind}' expected`);
    return this.advance();
  }

  expectClosing(kind: string, opening: Token): void {
    if (!this.at(kind) && opening.line !== this.current.endLine) {
      this.fail(`'${kind}' expected (to close '${opening.kind}' at line ${opening.line})`);
    }
    this.expect(kind);
  }

  fail(problem: string): never {
    // Code copied from a web page brings these, unseen, and the game takes them for letters.
    const line = this.source.split("\n")[this.current.line - 1];
    const hint = line?.includes("\u00a0") ? " (the line has a no-break space)" : "";
    this.failAt(this.current, `${problem} near '${quote(this.current)}'${hint}`);
  }

  failAt(token: Token, reason: string): never {
    throw new LuaSyntaxError(reason, this.file, token.endLine, token.column);
  }
}

/** How an error shows a token: a control character goes by its number. */
function quote({ text }: Token): string {
  if (text === "") return "<eof>";
  return text < " " || text === "\x7f" ? `char(${text.charCodeAt(0)})` : text;
}
