import { join } from "node:path";
import { type CliCommand, parseFlags, UsageError } from "./command.ts";
import { ownFiles, writeNewFiles } from "./scaffold.ts";

export const command: CliCommand = {
  help: `Usage: moonstage init [DIR]

Writes the demo and the other bundled mods to DIR/mods. DIR is the current folder by default.
It never replaces a file.`,

  run(args) {
    const { positionals: [root = ".", extra] } = parseFlags(args, {});
    if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}"`);
    const folder = join(root, "mods");
    writeNewFiles(folder, ownFiles("mods"));
    console.log(
      `Wrote the demo to ${folder}. Play it with: moonstage start${
        root === "." ? "" : ` --root ${root}`
      }`,
    );
    return 0;
  },
};
