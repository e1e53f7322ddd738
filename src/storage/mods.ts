import { basename, join, resolve, sep } from "node:path";
import { Signal } from "../hooks/signal.ts";
import { isWithin, namesIn, statOf } from "./disk.ts";
import { type Folders, LIVE_FOLDERS, RememberedFolders } from "./folders.ts";
import { compareNames, splitPath } from "./paths.ts";
import { attempt, StorageError } from "./storage-error.ts";

/** An addon's folder, or a lone Lua file. */
export interface Mod {
  readonly name: string;
  /** On disk, with links resolved. */
  readonly location: string;
  readonly isLoneFile: boolean;
}

/** A file or folder of one mod. */
export interface ModEntry {
  readonly mod: Mod;
  /** Inside the mod, in the letter case that the disk has: `lua/autorun/Hello.lua`. */
  readonly path: string;
  readonly diskPath: string;
  readonly stats: Deno.FileInfo;
}

const LONE_FILE_FOLDER = ["lua", "autorun", "server"];

/**
 * The mods as one read-only tree, in the layout of the game's folder. Letter case is ignored, since
 * most addons are written on Windows. Where two mods have the same path, the first has it.
 */
export class Mods {
  all: readonly Mod[] = [];
  /** A file or folder is there but can't be read. It counts as absent, so that the rest can load. */
  readonly unreadable: Signal<[message: string]> = new Signal();
  /** Every `include` looks into every mod. */
  readonly #folders = new RememberedFolders((folder) =>
    this.#orReport(() => namesIn(folder)) ?? []
  );

  /** `addons` are mounted first, then everything in `folder`, which need not exist. */
  constructor(readonly folder: string, private readonly addons: readonly string[]) {
    this.rescan();
  }

  /** Picks up mods that were added or removed. */
  rescan(): void {
    const { folder } = this;
    this.#folders.forget();
    const names = namesIn(folder).filter((name) => !name.startsWith("."));
    const paths = [...this.addons, ...names.map((name) => join(folder, name))];
    const mods = paths.flatMap((path) => openMod(path) ?? []);
    this.all = mods.filter((mod, index) =>
      mods.findIndex(({ location }) => location === mod.location) === index
    );
  }

  find(path: string): ModEntry | undefined {
    const wanted = splitPath(path);
    if (!wanted) return undefined;
    for (const mod of this.all) {
      const entry = follow(mod, wanted, this.#folders);
      if (entry) return entry;
    }
  }

  read({ stats, diskPath }: ModEntry): Uint8Array | undefined {
    if (!stats.isFile) return undefined;
    return this.#orReport(() => attempt(`read "${diskPath}"`, () => Deno.readFileSync(diskPath)));
  }

  /** The merged contents of a folder, from A to Z. */
  list(folder: string): ModEntry[] {
    const entries = new Map<string, ModEntry>();
    for (const entry of this.all.flatMap((mod) => listIn(mod, folder, this.#folders))) {
      const name = basename(entry.path).toLowerCase();
      if (!entries.has(name)) entries.set(name, entry);
    }
    return [...entries.values()].sort((a, b) => compareNames(basename(a.path), basename(b.path)));
  }

  #orReport<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      this.unreadable.emit(error.message);
    }
  }
}

export function findIn(
  mod: Mod,
  path: string,
  folders: Folders = LIVE_FOLDERS,
): ModEntry | undefined {
  const wanted = splitPath(path);
  return wanted && follow(mod, wanted, folders);
}

export function listIn(mod: Mod, folder: string, folders: Folders = LIVE_FOLDERS): ModEntry[] {
  const parent = findIn(mod, folder, folders);
  if (!parent?.stats.isDirectory) return [];
  const segments = splitPath(parent.path)!;
  if (mod.isLoneFile) {
    return [findInLoneFile(mod, loneFilePath(mod).slice(0, segments.length + 1))!];
  }
  return folders.namesIn(parent.diskPath).flatMap((name) =>
    entryAt(mod, [...segments, name]) ?? []
  );
}

function follow(mod: Mod, wanted: readonly string[], folders: Folders): ModEntry | undefined {
  if (mod.isLoneFile) return findInLoneFile(mod, wanted);
  const found: string[] = [];
  let folder = mod.location;
  for (const segment of wanted) {
    const name = folders.spell(folder, segment);
    if (name === undefined) return undefined;
    found.push(name);
    folder += sep + name;
  }
  return entryAt(mod, found);
}

/** Nothing for a link that leads out of the mod. */
function entryAt(mod: Mod, segments: readonly string[]): ModEntry | undefined {
  const path = join(mod.location, ...segments);
  const stats = statOf(path);
  if (!stats) return undefined;
  const diskPath = Deno.realPathSync(path);
  if (isWithin(mod.location, diskPath)) return { mod, path: segments.join("/"), diskPath, stats };
}

function loneFilePath({ name }: Mod): string[] {
  return [...LONE_FILE_FOLDER, `${name}.lua`];
}

/** A lone file stands in `lua/autorun/server`. Its own folder on disk stands for those. */
function findInLoneFile(mod: Mod, wanted: readonly string[]): ModEntry | undefined {
  const whole = loneFilePath(mod);
  if (!wanted.every((segment, index) => compareNames(segment, whole[index] ?? "") === 0)) {
    return undefined;
  }
  const diskPath = wanted.length === whole.length ? mod.location : resolve(mod.location, "..");
  const stats = statOf(diskPath);
  return stats && { mod, path: whole.slice(0, wanted.length).join("/"), diskPath, stats };
}

function openMod(path: string): Mod | undefined {
  const stats = statOf(path);
  const isLoneFile = stats?.isFile === true && /\.lua$/i.test(path);
  if (!isLoneFile && !stats?.isDirectory) return undefined;
  const name = basename(resolve(path));
  return {
    name: isLoneFile ? name.slice(0, -4) : name,
    location: Deno.realPathSync(path),
    isLoneFile,
  };
}
