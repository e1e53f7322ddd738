import type { FileInfo, Path, WritableTree } from "../../../storage/file-tree.ts";
import { StorageError } from "../../../storage/storage-error.ts";
import { joinBytes } from "../../../text/bytes.ts";

/** A file, or with no bytes, a folder. */
export interface TreeEntry {
  readonly bytes?: Uint8Array;
  /** Of the last change, in seconds since 1970. */
  readonly time: number;
}

export interface MemoryTreeOptions {
  /** By path, with `/` between names, in lower case. */
  readonly entries?: Iterable<readonly [string, TreeEntry]>;
  readonly now: () => number;
  /** In bytes. */
  readonly quota?: number;
  readonly onChange?: (path: string, entry: TreeEntry | undefined) => void;
}

/** What an entry counts for beside its bytes, so that empty files cannot go on for ever. */
const ENTRY_OVERHEAD = 1024;

/** Files in memory, since Lua cannot wait for a browser's storage. */
export class MemoryTree implements WritableTree {
  readonly #entries: Map<string, TreeEntry>;
  #used = 0;

  constructor(private readonly options: MemoryTreeOptions) {
    this.#entries = new Map(options.entries).set("", { time: 0 });
    for (const entry of this.#entries.values()) this.#used += sizeOf(entry);
  }

  stat(path: Path): FileInfo | undefined {
    const entry = this.#entries.get(keyOf(path));
    return entry && describe(path.at(-1) ?? "", entry);
  }

  list(folder: Path): FileInfo[] {
    return this.#below(folder).filter(([name]) => !name.includes("/"))
      .map(([name, entry]) => describe(name, entry));
  }

  read(path: Path): Uint8Array | undefined {
    return this.#entries.get(keyOf(path))?.bytes;
  }

  write(path: Path, bytes: Uint8Array): boolean {
    if (!this.#hasParent(path) || this.stat(path)?.isFolder) return false;
    this.#put(keyOf(path), { bytes: bytes.slice(), time: this.options.now() });
    return true;
  }

  append(path: Path, bytes: Uint8Array): boolean {
    return this.write(path, joinBytes(this.read(path) ?? new Uint8Array(), bytes));
  }

  createFolder(path: Path): boolean {
    const existing = this.stat(path);
    if (existing) return existing.isFolder;
    if (!this.createFolder(path.slice(0, -1))) return false;
    this.#put(keyOf(path), { time: this.options.now() });
    return true;
  }

  remove(path: Path): boolean {
    if (path.length === 0 || !this.stat(path) || this.#below(path).length > 0) return false;
    this.#put(keyOf(path), undefined);
    return true;
  }

  rename(from: Path, to: Path): boolean {
    const [source, target] = [keyOf(from), keyOf(to)];
    const entry = this.#entries.get(source);
    const existing = this.stat(to);
    if (!entry || from.length === 0 || !this.#hasParent(to)) return false;
    if (source === target) return true;
    if (target.startsWith(`${source}/`) || (existing && (existing.isFolder || !entry.bytes))) {
      return false;
    }
    const inside = this.#below(from).map(([name, each]) => [`/${name}`, each] as const);
    for (const [suffix, each] of [["", entry] as const, ...inside]) {
      this.#put(source + suffix, undefined);
      this.#put(target + suffix, each);
    }
    return true;
  }

  #hasParent(path: Path): boolean {
    return this.stat(path.slice(0, -1))?.isFolder ?? false;
  }

  /** Everything in a folder, at any depth, by its path from there. */
  #below(folder: Path): [string, TreeEntry][] {
    const prefix = folder.length === 0 ? "" : `${keyOf(folder)}/`;
    return [...this.#entries].filter(([key]) => key !== "" && key.startsWith(prefix))
      .map(([key, entry]) => [key.slice(prefix.length), entry]);
  }

  #put(key: string, entry: TreeEntry | undefined): void {
    const { quota = Infinity, onChange } = this.options;
    const growth = sizeOf(entry) - sizeOf(this.#entries.get(key));
    if (growth > 0 && this.#used + growth > quota) {
      throw new StorageError(`Cannot write ${key}: a browser keeps ${quota >> 20} MB for a room`);
    }
    this.#used += growth;
    if (entry) this.#entries.set(key, entry);
    else this.#entries.delete(key);
    onChange?.(key, entry);
  }
}

function keyOf(path: Path): string {
  return path.join("/").toLowerCase();
}

function sizeOf(entry: TreeEntry | undefined): number {
  return entry ? ENTRY_OVERHEAD + (entry.bytes?.length ?? 0) : 0;
}

function describe(name: string, { bytes, time }: TreeEntry): FileInfo {
  return { name, isFolder: !bytes, size: bytes?.length ?? 0, time };
}
