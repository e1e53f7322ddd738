import { existsSync } from "node:fs";
import { join } from "node:path";
import { bytesToText } from "../text/bytes.ts";
import { type CliCommand, parseFlags, UsageError } from "./command.ts";
import { ownFiles, writeNewFiles } from "./scaffold.ts";

export const command: CliCommand = {
  help: `Usage: moonstage new NAME

Writes an addon with an entity and a test: to mods/NAME where there is a mods folder, else to NAME.`,

  run(args) {
    const { positionals } = parseFlags(args, {});
    if (positionals.length !== 1) throw new UsageError("Give the addon one name");
    const [name] = positionals;
    if (!/^[a-z][\w-]*$/i.test(name)) {
      throw new UsageError(
        `An addon's name has letters, digits, "_" and "-", and starts with a letter: "${name}" won't do`,
      );
    }
    // The game takes class names in lower case.
    const fill = (text: string): string =>
      text.replaceAll("NAME", name.toLowerCase().replaceAll("-", "_"));
    const files = [...ownFiles("templates/addon")].map(([path, bytes]) =>
      [fill(path), fill(bytesToText(bytes))] as const
    );
    const folder = existsSync("mods") ? join("mods", name) : name;
    writeNewFiles(folder, new Map(files));
    for (const [path] of files) console.log(`Wrote ${join(folder, path)}`);
    console.log(`Test it with: moonstage test ${folder} path/to/GLuaTest`);
    return 0;
  },
};
