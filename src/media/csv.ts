/** PlayX's own CSV, in which a backslash escapes the next character. */

const TOKEN = /\\(?<escaped>[^]?)|(?<mark>["\n]|\r\n?)|[^\\",;\t\r\n]+|[^]/g;

/**
 * Blank lines are passed over. What a spreadsheet saves is read too: in a quoted field, `""` is one
 * quote. Only a field that is quoted whole may hold a bare line break, so a stray quote spoils one
 * row at most.
 */
export function parseCsv(text: string, separator: "," | ";" | "\t" = ","): string[][] {
  const rows: string[][] = [];
  let [fields, field, isQuoted, isBlank, previous] = [[] as string[], "", false, true, ""];
  for (const { 0: token, groups } of `${escapeBreaks(text, separator)}\n`.matchAll(TOKEN)) {
    const { escaped, mark } = groups!;
    if (mark === '"') {
      if (!isQuoted && previous === '"') field += '"';
      isQuoted = !isQuoted;
    } else if (token === separator && !isQuoted) {
      fields.push(field);
      field = "";
    } else if (mark === undefined) {
      field += escaped ?? token;
    } else {
      if (!isBlank) rows.push([...fields, field]);
      [fields, field, isQuoted, isBlank] = [[], "", false, true];
    }
    isBlank &&= token.trim() === "";
    previous = token;
  }
  // A final backslash takes the line break that was added.
  return isBlank ? rows : [...rows, [...fields, field.slice(0, -1)]];
}

function escapeBreaks(text: string, separator: string): string {
  const edge = `[^${separator}\\r\\n]`;
  const quotedField = new RegExp(String.raw`(?<!${edge})"(?:[^"\\]|\\[^]|"")*"(?!${edge})`, "g");
  return text.replace(
    quotedField,
    (field) => field.replace(/\\[^]|\r\n?|\n/g, (found) => found[0] === "\\" ? found : "\\\n"),
  );
}

export function writeCsv(rows: readonly (readonly string[])[]): string {
  const quote = (field: string): string => `"${field.replace(/["\\\r\n]/g, "\\$&")}"`;
  return rows.map((fields) => fields.map(quote).join(",")).join("\n");
}
