/** Operations on binary strings, which know only the letters of ASCII. */

import { isAscii } from "../../../../text/bytes.ts";

/** `string.sub`: positions count from 1, or back from -1, and `last` is included. */
export function substring(text: string, first: number, last: number = -1): string {
  const start = first < 0 ? Math.max(text.length + first, 0) : Math.max(first - 1, 0);
  return text.slice(start, last < 0 ? Math.max(text.length + last + 1, 0) : last);
}

export function lowerCase(text: string): string {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function upperCase(text: string): string {
  return isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}
