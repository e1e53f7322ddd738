import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";

const TEXT = String.raw`(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')`;
/** A declaration up to the end of its help, where both of its texts are plain literals. */
const DECLARATION = new RegExp(
  String.raw`(?<![\w.])((?:fn|inert|native)\(\s*${TEXT},\s*)${TEXT}(?=\s*[,)])`,
  "g",
);

/** Leaves out each API function's line of help, which only the reference and `check` read. */
export function withoutHelpPlugin(): Plugin {
  return {
    name: "without-help",
    setup(build): void {
      build.onLoad({ filter: /[\\/]src[\\/](api|runtime)[\\/].*\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        return { contents: source.replace(DECLARATION, '$1""'), loader: "ts" };
      });
    },
  };
}
