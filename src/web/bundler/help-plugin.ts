import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";

const TEXT = String.raw`(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')`;
/** A declaration up to the end of its help, where both of its texts are plain literals. */
const DECLARATION = new RegExp(
  String.raw`(?<![\w.])(fn|inert|native)\(\s*(${TEXT}),\s*${TEXT}(?=\s*[,)])`,
  "g",
);

/** The same checks of arguments, without the names of the parameters or the types of the results. */
function shorten(signature: string): string {
  return signature.replace(/\w+(?=\??: )/g, "_").replace(/-> .*(?=["']$)/, "-> _");
}

/** Leaves out of each API function what only the reference and `check` read, such as its help. */
export function withoutHelpPlugin(): Plugin {
  return {
    name: "without-help",
    setup(build): void {
      build.onLoad({ filter: /[\\/]src[\\/](api|runtime)[\\/].*\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        const contents = source.replace(
          DECLARATION,
          (_, kind, signature) => `${kind}(${shorten(signature)}, ""`,
        );
        return { contents, loader: "ts" };
      });
    },
  };
}
