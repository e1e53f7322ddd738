/** Looking at the disk, where a path that leads nowhere is just not there. */

import { sep } from "node:path";
import { readdirSync, type Stats, statSync } from "./node-fs.ts";
import { compareNames } from "./paths.ts";
import { attempt } from "./storage-error.ts";

/** Nothing for a name that is too long, a file used as a folder, or a loop of links. */
export function quietly<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return quietly(() => statSync(path, { throwIfNoEntry: false }));
}

/** From A to Z. Throws a `StorageError` for a folder that is there and can't be read. */
export function namesIn(folder: string): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  return attempt(`list "${folder}"`, () => readdirSync(folder)).sort(compareNames);
}

export function isWithin(folder: string, path: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
