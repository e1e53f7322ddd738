import type { FileInfo, FileTree } from "../../../storage/file-tree.ts";
import { compareNames, splitPath } from "../../../storage/paths.ts";

/** The entries of one folder that match a path's last part, which may hold `*` and `?`. */
export function findFiles(tree: FileTree, pattern: string, sorting: string): FileInfo[] {
  const path = splitPath(pattern);
  if (!path?.length || /[\\/]$/.test(pattern)) return [];
  const wildcard = compileWildcard(path.pop()!);
  const found = tree.list(path).filter(({ name }) => wildcard.test(name));
  const isByDate = sorting.startsWith("date");
  found.sort((a, b) => (isByDate ? a.time - b.time : 0) || compareNames(a.name, b.name));
  return sorting.endsWith("desc") ? found.reverse() : found;
}

function compileWildcard(wildcard: string): RegExp {
  // As on Windows, `*.*` takes names with no dot too.
  const [first, ...others] = (wildcard === "*.*" ? "*" : wildcard).split(/\*+/).map((part) =>
    part.replace(/[$()+.[\\\]^{|}]/g, "\\$&").replaceAll("?", ".")
  );
  const last = others.pop();
  // A lookahead never backtracks, so many stars can't make the match slow.
  const middle = others.map((part, index) => `(?=(.*?${part}))\\${index + 1}`).join("");
  return new RegExp(`^${first}${middle}${last === undefined ? "" : `.*${last}`}$`, "is");
}
