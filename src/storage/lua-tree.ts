import { basename } from "node:path";
import { decodeSavedText } from "../text/saved-text.ts";
import type { ModEntry, Mods } from "./mods.ts";
import { compareNames, splitPath } from "./paths.ts";

/**
 * What the game calls the `LUA` search path: every mod's `lua/`, with the active gamemodes'
 * `entities/` merged in, and each gamemode under its own name.
 */
export class LuaTree {
  /** The gamemodes whose `entities/` are merged in, the first taking precedence. */
  readonly gamemodes: Set<string> = new Set();

  constructor(private readonly mods: Mods) {}

  availableGamemodes(): string[] {
    const folders = this.mods.list("gamemodes").filter(({ stats }) => stats.isDirectory);
    return folders.map(({ path }) => basename(path).toLowerCase());
  }

  find(path: string): ModEntry | undefined {
    for (const place of this.#placesOf(path)) {
      const entry = this.mods.find(place);
      if (entry) return entry;
    }
  }

  /** The merged contents of a folder, from A to Z. */
  entries(folder: string): ModEntry[] {
    const entries = this.#placesOf(folder).flatMap((place) => this.mods.list(place));
    const byName = Map.groupBy(entries, ({ path }) => basename(path).toLowerCase());
    return [...byName].sort(([a], [b]) => compareNames(a, b)).map(([, [first]]) => first);
  }

  list(folder: string): { files: string[]; folders: string[] } {
    const entries = this.entries(folder);
    const names = (isFolder: boolean): string[] =>
      entries.filter(({ stats }) => stats.isDirectory === isFolder).map(({ path }) =>
        basename(path)
      );
    return { files: names(false), folders: names(true) };
  }

  read(path: string): { path: string; file: string; source: string } | undefined {
    const entry = this.find(path);
    const bytes = entry && this.mods.read(entry);
    if (!bytes) return undefined;
    return {
      path: splitPath(path)!.join("/").toLowerCase(),
      file: `addons/${entry.mod.name}/${entry.path}`,
      source: decodeSavedText(bytes),
    };
  }

  #placesOf(path: string): string[] {
    const relative = splitPath(path)?.join("/");
    if (relative === undefined) return [];
    const roots = [
      ...this.gamemodes.values().map((name) => `gamemodes/${name}/entities`),
      "lua",
      "gamemodes",
    ];
    return roots.map((root) => `${root}/${relative}`);
  }
}
