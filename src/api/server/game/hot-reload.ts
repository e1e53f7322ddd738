import { ModWatcher } from "../../../storage/mod-watcher.ts";
import { autorunFolders } from "../../shared/load.ts";
import type { Server } from "../server.ts";

/** What runs again when a file changes: the file alone, or the class or gamemode that it is part of. */
interface Unit {
  readonly kind: "file" | "entity" | "gamemode";
  readonly name: string;
}

interface LoadedFile {
  readonly unit: Unit;
  /** Differs whenever the file has been saved. */
  readonly stamp: string | undefined;
}

/** Runs Lua files again when they are saved, and new mods when they are dropped in. */
export class HotReload {
  readonly #loaded = new Map<string, LoadedFile>();

  constructor(private readonly server: Server) {
    server.scripts.running.listen(({ path }, includer) => {
      if (path === "") return;
      const outer = includer && this.#loaded.get(includer.path)?.unit;
      const unit = outer && outer.kind !== "file" ? outer : unitStartedBy(path);
      this.#loaded.set(path, { unit, stamp: this.#stampOf(path) });
    });
  }

  /** Follows the disk until the server closes. */
  watch(): void {
    const { mods, ticker, output, closing } = this.server;
    const watcher = new ModWatcher(mods, {
      onChange: () => ticker.defer(() => this.reloadChanged()),
      onError: ({ message }) =>
        output.writeError(`Cannot watch the mods for changes: ${message}\n`),
    });
    closing.listen(() => watcher.close());
  }

  /** Runs what is new or changed. A unit with a syntax error in a changed file keeps its old code. */
  reloadChanged(): void {
    const { scripts, output, scriptsChanged } = this.server;
    const due = new Map<string, Unit>();
    const broken = new Set<string>();
    for (const path of new Set([...this.#loaded.keys(), ...this.#entryFiles()])) {
      const stamp = this.#stampOf(path);
      const known = this.#loaded.get(path);
      if (stamp === undefined || stamp === known?.stamp) continue;
      const unit = known?.unit ?? unitStartedBy(path);
      const key = `${unit.kind} ${unit.name}`;
      this.#loaded.set(path, { unit, stamp });
      due.set(key, unit);
      if (!scripts.compile(scripts.source.read(path)!)) broken.add(key);
    }
    for (const [key, unit] of due) {
      if (broken.has(key)) {
        output.write(`Kept the old code of ${key}\n`);
      } else {
        this.#run(unit);
        output.write(`Reloaded ${key}\n`);
      }
    }
    scriptsChanged.emit();
  }

  #run({ kind, name }: Unit): void {
    const { scripts, gamemodes, world } = this.server;
    if (kind === "file") return void scripts.runPath(name);
    if (kind === "entity") return world.reloadClass(name);
    gamemodes.loadActive();
    this.server.raise("OnReloaded");
  }

  /** The files that the server runs without being asked. */
  *#entryFiles(): Generator<string> {
    const { luaTree } = this.server;
    for (const folder of [...autorunFolders(this.server), "entities"]) {
      for (const name of luaTree.list(folder).files) {
        if (/\.lua$/i.test(name)) yield `${folder}/${name}`.toLowerCase();
      }
    }
    for (const name of luaTree.list("entities").folders) {
      const folder = `entities/${name.toLowerCase()}`;
      yield luaTree.find(`${folder}/init.lua`) ? `${folder}/init.lua` : `${folder}/shared.lua`;
    }
  }

  #stampOf(path: string): string | undefined {
    const entry = this.server.luaTree.find(path);
    return entry?.stats.isFile()
      ? `${entry.diskPath} ${entry.stats.mtimeMs} ${entry.stats.size}`
      : undefined;
  }
}

function unitStartedBy(path: string): Unit {
  const entity = /^entities\/([^/]+?)(\.lua$|\/)/.exec(path);
  if (entity) return { kind: "entity", name: entity[1] };
  const gamemode = /^([^/]+)\/gamemode\/init\.lua$/.exec(path);
  return gamemode ? { kind: "gamemode", name: gamemode[1] } : { kind: "file", name: path };
}
