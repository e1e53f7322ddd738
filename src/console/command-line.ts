/** One command of a console line. */
export interface Statement {
  /** As typed, in any letter case. */
  readonly name: string;
  /** Without their quotes. */
  readonly args: readonly string[];
  /** Everything after the name, quotes included. */
  readonly argText: string;
}

const PIECE = new RegExp(
  [
    /(?<separator>[;\r\n])/,
    /(?<comment>\/\/[^\r\n]*)/,
    /"(?<quoted>[^"\r\n]*)"?/,
    // Unlike in the game, a URL needs no quotes: its `//` and any inner `;` are part of it.
    /(?:[a-z][\w+.-]{0,30}:\/\/(?:[^\s";]|;(?=[^\s";]))*|[^\s";/]|\/(?!\/))+/,
  ].map(({ source }) => source).join("|"),
  "gi",
);

/** Splits at `;` and line breaks, groups by double quotes, and drops `//` comments. */
export function parseLine(line: string): Statement[] {
  const statements: Statement[] = [];
  let words: RegExpExecArray[] = [];
  const endStatement = (): void => {
    const [name, ...args] = words.map((word) => word.groups!.quoted ?? word[0]);
    const last = words.at(-1)!;
    const argText = args.length > 0 ? line.slice(words[1].index, last.index + last[0].length) : "";
    if (name) statements.push({ name, args, argText });
    words = [];
  };
  for (const piece of line.matchAll(PIECE)) {
    if (piece.groups!.separator) endStatement();
    else if (!piece.groups!.comment) words.push(piece);
  }
  endStatement();
  return statements;
}

/** A statement from separate arguments, which are never parsed: text in them stays text. */
export function statementOf(name: string, args: readonly string[]): Statement {
  return { name, args, argText: args.map((arg) => `"${arg}"`).join(" ") };
}
