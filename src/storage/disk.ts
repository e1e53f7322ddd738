/** Looking at the disk, where a path that leads nowhere is just not there. */

import { sep } from "node:path";
import { compareNames } from "./paths.ts";
import { attempt, codeOf } from "./storage-error.ts";

/** Nothing for a name that is too long, a file used as a folder, or a loop of links. */
export function quietly<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Nothing for a path that doesn't exist. Any other failure is thrown. */
export function ifPresent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

export function statOf(path: string): Deno.FileInfo | undefined {
  return quietly(() => Deno.statSync(path));
}

/** From A to Z. Throws a `StorageError` for a folder that is there and can't be read. */
export function namesIn(folder: string): string[] {
  if (!statOf(folder)?.isDirectory) return [];
  return attempt(`list "${folder}"`, () => readNames(folder)).sort(compareNames);
}

/** In the disk's own order. */
export function readNames(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name);
}

/** Differs once the file has been written to or replaced. */
export function stampOf(stats: Deno.FileInfo | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.mtime?.getTime()}`;
}

export function isWithin(folder: string, path: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
