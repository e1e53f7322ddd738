/** Compiles a Lua pattern. All strings here are binary: one character for each byte. */

/** Holds 1 at each byte that belongs to it. */
export type ByteSet = Uint8Array;

export type Item =
  | { readonly kind: "one" | "?" | "*" | "+" | "-" | "frontier"; readonly set: ByteSet }
  | { readonly kind: "open" | "position" | "close" | "end" }
  | { readonly kind: "balanced"; readonly opener: number; readonly closer: number }
  | { readonly kind: "reference"; readonly capture: number }
  /** Lua complains of a fault only when a match gets as far as it. */
  | { readonly kind: "malformed"; readonly problem: string };

const CLASSES: Readonly<Record<string, RegExp>> = {
  a: /[a-z]/i,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  g: /[!-~]/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[a-z\d]/i,
  x: /[a-f\d]/i,
  z: /\0/,
};

class MalformedPattern extends Error {}

export function compilePattern(source: string): Item[] {
  // As in Lua 5.1, a zero byte ends the pattern.
  const [pattern] = source.split("\0", 1);
  const items: Item[] = [];
  try {
    for (let at = 0; at < pattern.length;) {
      const [item, length] = readItem(pattern, at);
      items.push(item);
      at += length;
    }
  } catch (error) {
    if (!(error instanceof MalformedPattern)) throw error;
    items.push({ kind: "malformed", problem: error.message });
  }
  return items;
}

function readItem(pattern: string, at: number): [item: Item, length: number] {
  const [first, second] = [pattern[at], pattern[at + 1]];
  if (first === "(") return second === ")" ? [{ kind: "position" }, 2] : [{ kind: "open" }, 1];
  if (first === ")") return [{ kind: "close" }, 1];
  if (first === "$" && second === undefined) return [{ kind: "end" }, 1];
  if (first === "%" && second === "b") {
    if (at + 4 > pattern.length) throw new MalformedPattern("unbalanced pattern");
    const [opener, closer] = [pattern.charCodeAt(at + 2), pattern.charCodeAt(at + 3)];
    return [{ kind: "balanced", opener, closer }, 4];
  }
  if (first === "%" && second === "f") {
    if (pattern[at + 2] !== "[") throw new MalformedPattern("missing '[' after '%f' in pattern");
    const [set, end] = readSet(pattern, at + 2);
    return [{ kind: "frontier", set }, end - at];
  }
  if (first === "%" && second >= "0" && second <= "9") {
    return [{ kind: "reference", capture: Number(second) - 1 }, 2];
  }
  const [set, end] = readSet(pattern, at);
  const kind = pattern[end];
  const isRepeated = kind === "?" || kind === "*" || kind === "+" || kind === "-";
  return isRepeated ? [{ kind, set }, end + 1 - at] : [{ kind: "one", set }, end - at];
}

function readSet(pattern: string, at: number): [set: ByteSet, end: number] {
  const set = new Uint8Array(256);
  switch (pattern[at]) {
    case ".":
      return [set.fill(1), at + 1];
    case "[":
      return readBracket(pattern, at + 1);
    case "%":
      if (at + 1 === pattern.length) {
        throw new MalformedPattern("malformed pattern (ends with '%')");
      }
      addEscape(set, pattern[at + 1]);
      return [set, at + 2];
    default:
      set[pattern.charCodeAt(at)] = 1;
      return [set, at + 1];
  }
}

function readBracket(pattern: string, start: number): [set: ByteSet, end: number] {
  const isNegated = pattern[start] === "^";
  const first = isNegated ? start + 1 : start;
  let end = first;
  do {
    if (end >= pattern.length) throw new MalformedPattern("malformed pattern (missing ']')");
    end += pattern[end] === "%" ? 2 : 1;
  } while (pattern[end] !== "]");

  const set = new Uint8Array(256);
  for (let at = first; at < end; at++) {
    if (pattern[at] === "%") addEscape(set, pattern[++at]);
    else if (pattern[at + 1] === "-" && at + 2 < end) {
      set.fill(1, pattern.charCodeAt(at), pattern.charCodeAt(at += 2) + 1);
    } else set[pattern.charCodeAt(at)] = 1;
  }
  return [isNegated ? set.map((member) => member ^ 1) : set, end + 1];
}

/** Adds a class such as `%a`, its complement `%A`, or an escaped character. */
function addEscape(set: ByteSet, letter: string): void {
  const members = CLASSES[letter.toLowerCase()];
  if (!members) return void (set[letter.charCodeAt(0)] = 1);
  const isComplement = !(letter in CLASSES);
  for (let byte = 0; byte < set.length; byte++) {
    if (members.test(String.fromCharCode(byte)) !== isComplement) set[byte] = 1;
  }
}
