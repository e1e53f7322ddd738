/** Changes to files that are on the disk, whole, when they return. */

import { dirname, join } from "node:path";
import {
  closeSync,
  fchmodSync,
  fdatasyncSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "./node-fs.ts";
import { codeOf } from "./storage-error.ts";

/** Where new contents wait to be renamed. One name a folder, so that kills don't pile them up. */
export const PARTIAL_NAME = ".moonstage-partial";

/** A kill or a failure at any moment leaves the old file or the new one. */
export function replaceFile(path: string, bytes: Uint8Array, mode?: number): void {
  const partial = join(dirname(path), PARTIAL_NAME);
  const keptMode = statSync(path, { throwIfNoEntry: false })?.mode;
  rmSync(partial, { force: true });
  try {
    withFile(openSync(partial, "wx", mode), (file) => {
      if (keptMode !== undefined) fchmodSync(file, keptMode & 0o777);
      writeAt(file, bytes, 0);
      fsyncSync(file);
    });
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
  syncFolder(dirname(path));
}

/** Writes at the end of a file that holds `size` bytes. A failure takes back what was written. */
export function extendFile(path: string, size: number, bytes: Uint8Array): void {
  withFile(openSync(path, "r+"), (file) => {
    try {
      writeAt(file, bytes, size);
      fdatasyncSync(file);
    } catch (error) {
      ftruncateSync(file, size);
      throw error;
    }
  });
}

/** Makes a folder and its parents. */
export function makeFolder(path: string, mode?: number): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  makeFolder(dirname(path));
  mkdirSync(path, { mode });
  syncFolder(dirname(path));
}

/** Makes a folder's new, renamed and removed names durable. Windows has no such call. */
export function syncFolder(path: string): void {
  if (Deno.build.os !== "windows") withFile(openSync(path, "r"), fsyncSync);
}

export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    const { buffer, byteOffset, length } = readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

function withFile<T>(file: number, use: (file: number) => T): T {
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

function writeAt(file: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(file, bytes, done, bytes.length - done, position + done);
  }
}
