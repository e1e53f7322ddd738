import { compareNames, splitPath } from "../../../storage/paths.ts";
import { textToBytes } from "../../../text/bytes.ts";
import type { Listing, Script, ScriptSource } from "../../shared/scripts.ts";
import { MemoryTree } from "./memory-tree.ts";

/** The Lua files that the server has sent. */
export class ReceivedScripts implements ScriptSource {
  /** The same files, for the `file` library. */
  readonly tree: MemoryTree = new MemoryTree({ now: () => 0 });
  readonly #scripts = new Map<string, Script>();

  add(scripts: readonly Script[]): void {
    for (const script of scripts) {
      const path = script.path.split("/");
      this.#scripts.set(script.path, script);
      this.tree.createFolder(path.slice(0, -1));
      this.tree.write(path, textToBytes(script.source));
    }
  }

  read(path: string): Script | undefined {
    return this.#scripts.get(splitPath(path)?.join("/").toLowerCase() ?? "");
  }

  list(folder: string): Listing {
    const path = splitPath(folder);
    const entries = path ? this.tree.list(path) : [];
    const names = (isFolder: boolean): string[] =>
      entries.filter((entry) => entry.isFolder === isFolder).map(({ name }) => name)
        .sort(compareNames);
    return { files: names(false), folders: names(true) };
  }
}
