/** Paths as scripts write them. This runs in the browser too. */

/** The segments of a path, or nothing if it climbs out of its root. */
export function splitPath(path: string): string[] | undefined {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === ".." && segments.pop() === undefined) return undefined;
    if (segment !== "" && segment !== "." && segment !== "..") segments.push(segment);
  }
  return path.includes("\0") ? undefined : segments;
}

/** Orders names from A to Z whatever their case, as the game does. */
export function compareNames(a: string, b: string): number {
  const [left, right] = [a.toLowerCase(), b.toLowerCase()];
  return left < right ? -1 : Number(left > right);
}

/** Lowers A to Z only, as the game does with names and keys. */
export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
