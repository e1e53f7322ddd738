/**
 * Rows of delimited cells, quoted as in RFC 4180. CSV packages don't serve here: padding counts only
 * inside quotes, and a stray quote must spoil its own line and no other.
 */

/** A row's cells, and where its text ends, before the line break. */
export interface ScannedRow {
  /** Unset if a quote is never closed. */
  readonly cells?: string[];
  readonly end: number;
}

const LINE_BREAK = /[\r\n]/g;

export function endOfLine(text: string, from: number): number {
  LINE_BREAK.lastIndex = from;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

export function scanRow(text: string, start: number, separator: string): ScannedRow {
  const isCellEnd = (at: number): boolean =>
    at >= text.length || text[at] === separator || text[at] === "\n" || text[at] === "\r";
  function skipPadding(at: number): number {
    while (!isCellEnd(at) && text[at].trim() === "") at++;
    return at;
  }

  const cells: string[] = [];
  for (let from = start;;) {
    from = skipPadding(from);
    const closing = text[from] === '"' ? closingQuote(text, from) : undefined;
    let end = closing === undefined ? from : skipPadding(closing + 1);
    if (closing !== undefined && closing < text.length && isCellEnd(end)) {
      cells.push(text.slice(from + 1, closing).replaceAll('""', '"'));
    } else {
      // Quotes that are only part of a cell, as in `"Bob" Smith`, are plain text.
      for (end = from; !isCellEnd(end);) end++;
      if (closing !== undefined && closing >= end) return { end: endOfLine(text, start) };
      cells.push(text.slice(from, end).trimEnd());
    }
    if (text[end] !== separator) return { cells, end };
    from = end + 1;
  }
}

export function formatRow(cells: readonly string[], separator: string): string {
  return cells.map((cell) => {
    const isPlain = !cell.includes(separator) && !/["\r\n]|^\s|\s$/.test(cell);
    return isPlain ? cell : `"${cell.replaceAll('"', '""')}"`;
  }).join(separator);
}

/** The text's length if there is none. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}
