import { basename, join } from "node:path";
import { ifPresent, isWithin, quietly, readNames, statOf } from "./disk.ts";
import { PARTIAL_NAME, readIfPresent } from "./durable.ts";
import { checkFileSize, type FileInfo, type FileTree, type Path } from "./file-tree.ts";
import { lowerAscii } from "./paths.ts";
import { attempt } from "./storage-error.ts";

/** Where a path leads on the disk. */
export interface Place {
  /** The name in its folder, which may be a link. */
  readonly entryPath: string;
  /** With links resolved. */
  readonly diskPath: string;
  /** Unset if nothing is there yet. */
  readonly stats?: Deno.FileInfo;
}

/** A folder on the disk, which need not exist. No link leads out of it, and case is ignored. */
export class DiskTree implements FileTree {
  /** For each folder, the names with capitals by their lower case, so that a miss needs no scan. */
  protected readonly capitalized: Map<string, Map<string, string>> = new Map();

  /** `isPrivate` hides files by their path on the disk. */
  constructor(readonly root: string, private readonly isPrivate: (diskPath: string) => boolean) {}

  stat(path: Path): FileInfo | undefined {
    const place = this.locate(path);
    return place?.stats && describeFile(basename(place.entryPath), place.stats);
  }

  list(folder: Path): FileInfo[] {
    const parent = this.locate(folder);
    if (!parent?.stats?.isDirectory) return [];
    const names = attempt(`list "${folder.join("/")}"`, () => this.#scan(parent.diskPath));
    return names.flatMap((name) => {
      const stats = this.#placeOf(parent.diskPath, name)?.stats;
      return stats ? [describeFile(name, stats)] : [];
    });
  }

  read(path: Path): Uint8Array | undefined {
    const place = this.locate(path);
    return place && readPlace(path, place);
  }

  /** Nothing if the path's folder is missing, or if the path is out of bounds. */
  locate(path: Path): Place | undefined {
    const stats = statOf(this.root);
    const diskPath = stats ? Deno.realPathSync(this.root) : this.root;
    let place: Place | undefined = { entryPath: this.root, diskPath, stats };
    for (const name of path) {
      if (!place?.stats?.isDirectory) return undefined;
      place = this.#find(place.diskPath, name);
    }
    return place;
  }

  /** The lower-case name comes first, because that is the one that writes make. */
  #find(folder: string, name: string): Place | undefined {
    const lowered = this.#placeOf(folder, lowerAscii(name));
    if (!lowered || lowered.stats) return lowered;
    if (!this.capitalized.has(folder)) quietly(() => this.#scan(folder));
    for (const spelling of [name, this.capitalized.get(folder)?.get(lowerAscii(name))]) {
      const place = spelling === undefined ? lowered : this.#placeOf(folder, spelling);
      if (!place || place.stats) return place;
    }
    return lowered;
  }

  #placeOf(folder: string, name: string): Place | undefined {
    if (name === PARTIAL_NAME || !name.isWellFormed()) return undefined;
    return quietly(() => {
      const entryPath = join(folder, name);
      let diskPath = entryPath;
      let stats = ifPresent(() => Deno.lstatSync(entryPath));
      if (stats?.isSymlink) {
        diskPath = Deno.realPathSync(entryPath);
        if (!isWithin(Deno.realPathSync(this.root), diskPath)) return undefined;
        stats = Deno.statSync(diskPath);
      }
      // Opening a pipe or a device could block for ever.
      if (stats && !stats.isFile && !stats.isDirectory) return undefined;
      return this.isPrivate(diskPath) ? undefined : { entryPath, diskPath, stats };
    });
  }

  #scan(folder: string): string[] {
    const names = readNames(folder);
    const withCapitals = names.filter((name) => /[A-Z]/.test(name));
    this.capitalized.set(folder, new Map(withCapitals.map((name) => [lowerAscii(name), name])));
    return names;
  }
}

export function describeFile(name: string, stats: Deno.FileInfo): FileInfo {
  const isFolder = stats.isDirectory;
  return { name, isFolder, size: isFolder ? 0 : stats.size, time: Number(stats.mtime) / 1000 };
}

export function readPlace(
  path: Path,
  { diskPath, stats }: Pick<Place, "diskPath" | "stats">,
): Uint8Array | undefined {
  if (!stats?.isFile) return undefined;
  const action = `read "${path.join("/")}"`;
  checkFileSize(action, stats.size);
  return attempt(action, () => readIfPresent(diskPath));
}
