import { join } from "node:path";
import { namesIn, quietly, statOf } from "./disk.ts";
import { compareNames } from "./paths.ts";

/** What folders on the disk hold. */
export interface Folders {
  namesIn(folder: string): string[];
  /** How a folder spells a name, if it has the name in any letter case. */
  spell(folder: string, name: string): string | undefined;
}

/** Asks the disk each time. A folder that can't be read is empty. */
export const LIVE_FOLDERS: Folders = {
  namesIn: (folder) => quietly(() => namesIn(folder)) ?? [],
  spell(folder, name) {
    if (statOf(join(folder, name))) return name;
    return this.namesIn(folder).find((other) => compareNames(other, name) === 0);
  },
};

/** Reads a folder once in a turn of the event loop, which is too short to hide a change. */
export class RememberedFolders implements Folders {
  /** Each folder's names, by their lower case. */
  readonly #listings = new Map<string, Map<string, string[]>>();

  constructor(private readonly read: (folder: string) => string[]) {}

  namesIn(folder: string): string[] {
    return [...this.#listingOf(folder).values()].flat();
  }

  spell(folder: string, name: string): string | undefined {
    const spellings = this.#listingOf(folder).get(name.toLowerCase());
    return spellings?.includes(name) ? name : spellings?.[0];
  }

  forget(): void {
    this.#listings.clear();
  }

  #listingOf(folder: string): Map<string, string[]> {
    const known = this.#listings.get(folder);
    if (known) return known;
    if (this.#listings.size === 0) queueMicrotask(() => this.forget());
    const listing = Map.groupBy(this.read(folder), (name) => name.toLowerCase());
    this.#listings.set(folder, listing);
    return listing;
  }
}
