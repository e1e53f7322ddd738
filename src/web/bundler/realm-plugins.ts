/** Keeps the client realm's worker small, since every room page fetches it. */

import type { Plugin } from "esbuild";
import { readdir, readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const RUNTIME_FOLDER = fileURLToPath(new URL("../../runtime", import.meta.url));
/** The parts of fengari that the runtime has no use for: its libraries and its public interface. */
const UNUSED_FILE = /(lib|^lua|^linit|^fengari(core)?)\.js$/;
const EXPORT = /^module\.exports\.(\w+) += \w+;$/gm;

/** Points the API's imports of the LZMA and hash packages at `standIn`. */
export function codecsOnDemandPlugin(standIn: string): Plugin {
  return {
    name: "codecs-on-demand",
    setup(build): void {
      build.onResolve(
        { filter: /^(lzma1$|@noble\/hashes\/)/ },
        ({ importer }) => /[\\/]src[\\/]api[\\/]/.test(importer) ? { path: standIn } : undefined,
      );
    },
  };
}

/**
 * fengari is CommonJS, whose exports a bundler must keep. This removes those that neither the runtime
 * nor another of fengari's files names, so that the code behind them can go.
 */
export function leanFengariPlugin(): Plugin {
  return {
    name: "lean-fengari",
    setup(build): void {
      let reading: Promise<Map<string, Set<string>>> | undefined;
      build.onLoad({ filter: /[\\/]fengari[\\/](.*[\\/])?src[\\/]\w+\.js$/ }, async ({ path }) => {
        // No script can make or load bytecode.
        if (/^l(un)?dump\.js$/.test(basename(path))) return { contents: "module.exports = {};" };
        const words = [...await (reading ??= wordsByFile(dirname(path)))];
        const isUsed = (name: string): boolean =>
          words.some(([file, names]) => file !== path && names.has(name));
        const source = await readFile(path, "utf8");
        return { contents: source.replace(EXPORT, (line, name) => isUsed(name) ? line : "") };
      });
    },
  };
}

async function wordsByFile(fengariFolder: string): Promise<Map<string, Set<string>>> {
  const ours = (await readdir(RUNTIME_FOLDER, { recursive: true }))
    .filter((name) => name.endsWith(".ts")).map((name) => join(RUNTIME_FOLDER, name));
  const theirs = (await readdir(fengariFolder))
    .filter((name) => !UNUSED_FILE.test(name)).map((name) => join(fengariFolder, name));
  const entries = [...ours, ...theirs].map(async (file) =>
    [file, new Set((await readFile(file, "utf8")).match(/\w+/g))] as const
  );
  return new Map(await Promise.all(entries));
}
