import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";

const TEXT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`\\\n]*`/.source;
/** A declaration up to the end of its help, where both of its texts are literals. */
const DECLARATION = new RegExp(
  String.raw`(?<![\w.])(fn|inert|native)\(\s*(${TEXT}),\s*(?:${TEXT})(?=\s*[,)])`,
  "g",
);
/** Help on its way to a declaration, as an argument or in a list: a sentence that begins "Gives". */
const LOOSE_HELP = new RegExp(
  String.raw`(?<=[(,[]\s*)(?=["\x60](?:[A-Z][a-z]+s|Would) )(?:${TEXT})(?<=\.["\x60])(?=\s*[,)\]])`,
  "g",
);
/** The help of a console command is for viewers. */
const ADDS_COMMANDS = /"concommand", "Add"/;

/** The same checks of arguments, without the names of the parameters or the types of the results. */
function shorten(signature: string): string {
  return signature.replace(/\w+(: |(?=\?: ))/g, "").replace(/-> .*(?=["'`]$)/, "-> ");
}

/** `dropped` is the help that was told by its wording alone, for a test to check. */
export function withoutHelp(source: string): { code: string; dropped: string[] } {
  const code = source.replace(DECLARATION, (_, kind, text) => `${kind}(${shorten(text)}, ""`);
  if (ADDS_COMMANDS.test(code)) return { code, dropped: [] };
  return { code: code.replace(LOOSE_HELP, '""'), dropped: code.match(LOOSE_HELP) ?? [] };
}

/** Leaves out of each API function what only the reference and `check` read, such as its help. */
export function withoutHelpPlugin(): Plugin {
  return {
    name: "without-help",
    setup(build): void {
      build.onLoad({ filter: /[\\/]src[\\/](api|runtime)[\\/].*\.ts$/ }, async ({ path }) => ({
        contents: withoutHelp(await readFile(path, "utf8")).code,
        loader: "ts",
      }));
    },
  };
}
