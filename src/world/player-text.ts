/** Names and chat come from strangers, and end up on terminals and in logs. */

const MAX_NAME_LENGTH = 32;
const MAX_CHAT_LENGTH = 500;

/** Control characters, line separators, and the marks that reverse the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu;

function oneLine(text: string, limit: number): string {
  return [...text.replace(UNPRINTABLE, " ").trim().slice(0, limit * 2)].slice(0, limit).join("")
    .trimEnd();
}

export function cleanChat(text: string): string {
  return oneLine(text, MAX_CHAT_LENGTH);
}

/** A printable name that is not taken: a second `Ann` becomes `(1)Ann`, as in the game. */
export function uniqueName(wanted: string, takenNames: readonly string[]): string {
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  const base = oneLine(wanted, MAX_NAME_LENGTH) || "unnamed";
  let name = base;
  for (let copy = 1; taken.has(name.toLowerCase()); copy++) {
    name = oneLine(`(${copy})${base}`, MAX_NAME_LENGTH);
  }
  return name;
}
