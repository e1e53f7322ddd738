import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { compareNames, splitPath } from "./paths.ts";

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
  readonly stats: Stats;
}

const LONE_FILE_FOLDER = ["lua", "autorun", "server"];

/**
 * The mods as one read-only tree, in the layout of the game's folder. Letter case is ignored, since
 * most addons are written on Windows. Where two mods have the same path, the first has it.
 */
export class Mods {
  all: readonly Mod[] = [];

  /** `addons` are mounted first, then everything in `folder`, which need not exist. */
  constructor(readonly folder: string, private readonly addons: readonly string[]) {
    this.rescan();
  }

  /** Picks up mods that were added or removed. */
  rescan(): void {
    const { folder } = this;
    const names = namesIn(folder).filter((name) => !name.startsWith("."));
    const paths = [...this.addons, ...names.map((name) => join(folder, name))];
    const mods = paths.flatMap((path) => openMod(path) ?? []);
    this.all = mods.filter((mod, index) =>
      mods.findIndex(({ location }) => location === mod.location) === index
    );
  }

  find(path: string): ModEntry | undefined {
    for (const mod of this.all) {
      const entry = findIn(mod, path);
      if (entry) return entry;
    }
  }

  read(path: string): Uint8Array | undefined {
    const entry = this.find(path);
    return entry?.stats.isFile() ? readFileSync(entry.diskPath) : undefined;
  }

  /** The merged contents of a folder, from A to Z. */
  list(folder: string): ModEntry[] {
    const entries = new Map<string, ModEntry>();
    for (const entry of this.all.flatMap((mod) => listIn(mod, folder))) {
      const name = basename(entry.path).toLowerCase();
      if (!entries.has(name)) entries.set(name, entry);
    }
    return [...entries.values()].sort((a, b) => compareNames(basename(a.path), basename(b.path)));
  }
}

export function findIn(mod: Mod, path: string): ModEntry | undefined {
  const wanted = splitPath(path);
  if (!wanted) return undefined;
  if (mod.isLoneFile) return findInLoneFile(mod, wanted);

  const found: string[] = [];
  for (const segment of wanted) {
    const folder = join(mod.location, ...found);
    const name = statOf(join(folder, segment))
      ? segment
      : namesIn(folder).find((candidate) => compareNames(candidate, segment) === 0);
    if (name === undefined) return undefined;
    found.push(name);
  }
  return entryAt(mod, found);
}

export function listIn(mod: Mod, folder: string): ModEntry[] {
  const parent = findIn(mod, folder);
  if (!parent?.stats.isDirectory()) return [];
  const segments = splitPath(parent.path)!;
  if (mod.isLoneFile) {
    return [findInLoneFile(mod, loneFilePath(mod).slice(0, segments.length + 1))!];
  }
  return namesIn(parent.diskPath).flatMap((name) => entryAt(mod, [...segments, name]) ?? []);
}

/** Nothing for a link that leads out of the mod. */
function entryAt(mod: Mod, segments: readonly string[]): ModEntry | undefined {
  const path = join(mod.location, ...segments);
  const stats = statOf(path);
  if (!stats) return undefined;
  const diskPath = realpathSync(path);
  const isInside = (diskPath + sep).startsWith(mod.location + sep);
  return isInside ? { mod, path: segments.join("/"), diskPath, stats } : undefined;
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
  const isLoneFile = stats?.isFile() === true && /\.lua$/i.test(path);
  if (!isLoneFile && !stats?.isDirectory()) return undefined;
  const name = basename(resolve(path));
  return { name: isLoneFile ? name.slice(0, -4) : name, location: realpathSync(path), isLoneFile };
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long, a file used as a folder, a loop of links: all are just not there.
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  return statOf(folder)?.isDirectory() ? readdirSync(folder).sort(compareNames) : [];
}
