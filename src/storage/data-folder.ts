import { dirname, join } from "node:path";
import { joinBytes } from "../text/bytes.ts";
import { DiskTree, type Place } from "./disk-tree.ts";
import {
  extendFile,
  makeFolder,
  PARTIAL_NAME,
  removeIfPresent,
  replaceFile,
  syncFolder,
} from "./durable.ts";
import { checkFileSize, type Path, type WritableTree } from "./file-tree.ts";
import type { StateMap } from "./state.ts";
import { attempt, codeOf } from "./storage-error.ts";

/** The system copies a write one page at a time, and a kill can fall only between pages. */
const PAGE_BYTES = 4096;
/** Up to this size, an append across pages writes the whole file anew. */
const MAX_REWRITTEN_BYTES = 1024 * 1024;
/** Failures that are the path's fault and not the disk's. */
const REFUSALS = new Set(["ENOTEMPTY", "EEXIST", "EISDIR", "ENOTDIR", "EINVAL", "ENAMETOOLONG"]);

/** The sizes that a file has before and after an append. */
export type Growth = readonly [before: number, after: number];

/** `data/`, the one folder that scripts write to. It is made on the first write. */
export class DataFolder extends DiskTree implements WritableTree {
  /** `appends` notes each long append while it is under way. */
  constructor(
    root: string,
    isPrivate: (diskPath: string) => boolean,
    private readonly appends: StateMap<Growth>,
  ) {
    super(root, isPrivate);
  }

  write(path: Path, bytes: Uint8Array): boolean {
    checkFileSize(`write "${this.nameOf(path)}"`, bytes.length);
    return this.#change("write", path, ({ diskPath, stats }) => {
      if (stats?.isDirectory) return false;
      replaceFile(diskPath, bytes);
      return true;
    });
  }

  append(path: Path, bytes: Uint8Array): boolean {
    return this.#change("append to", path, ({ diskPath, stats }) => {
      if (!stats?.isFile) return this.write(path, bytes);
      const { size } = stats;
      if (size % PAGE_BYTES + bytes.length <= PAGE_BYTES) extendFile(diskPath, size, bytes);
      else if (size <= MAX_REWRITTEN_BYTES) {
        replaceFile(diskPath, joinBytes(this.read(path)!, bytes));
      } else {
        const key = path.join("/");
        this.appends.set(key, [size, size + bytes.length]);
        try {
          extendFile(diskPath, size, bytes);
        } finally {
          this.appends.delete(key);
        }
      }
      return true;
    });
  }

  /** Takes back the part of an append that a kill cut short. */
  recover(): void {
    for (const [key, [before, after]] of this.appends.all) {
      this.#change("repair", key.split("/"), ({ diskPath, stats }) => {
        if (stats && stats.size > before && stats.size < after) Deno.truncateSync(diskPath, before);
        return true;
      });
      this.appends.delete(key);
    }
  }

  createFolder(path: Path): boolean {
    return path.every((_, index) =>
      this.#change("create", path.slice(0, index + 1), ({ diskPath, stats }) => {
        if (!stats) makeFolder(diskPath);
        return !stats?.isFile;
      })
    );
  }

  remove(path: Path): boolean {
    return this.stat(path) !== undefined && this.#change("delete", path, (place) => {
      if (place.stats?.isDirectory && place.entryPath === place.diskPath) {
        removeIfPresent(join(place.diskPath, PARTIAL_NAME));
      }
      Deno.removeSync(place.entryPath);
      syncFolder(dirname(place.entryPath));
      return true;
    });
  }

  rename(from: Path, to: Path): boolean {
    const source = this.locate(from);
    return source?.stats !== undefined && this.#change("rename to", to, ({ entryPath }) => {
      Deno.renameSync(source.entryPath, entryPath);
      if (source.stats?.isDirectory) this.capitalized.clear();
      new Set([dirname(entryPath), dirname(source.entryPath)]).forEach(syncFolder);
      return true;
    });
  }

  /** The path as messages give it. */
  nameOf(path: Path): string {
    return ["data", ...path].join("/");
  }

  #change(verb: string, path: Path, apply: (place: Place) => boolean): boolean {
    return attempt(`${verb} "${this.nameOf(path)}"`, () => {
      makeFolder(this.root);
      const place = this.locate(path);
      try {
        return place !== undefined && apply(place);
      } catch (error) {
        if (REFUSALS.has(codeOf(error) ?? "")) return false;
        throw error;
      }
    });
  }
}
