import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { withoutControls } from "../console/standard-output.ts";
import { decodeSavedText } from "../text/saved-text.ts";
import { withBlankRealms } from "./blank-realms.ts";
import { Checker, type Finding } from "./checking/checker.ts";
import { type CliCommand, parseFlags, UsageError } from "./command.ts";

export const command: CliCommand = {
  help: `Usage: moonstage check PATH... [--json]

Reports syntax errors, and uses of the game's API that is inert or absent here. Runs nothing.
Only a syntax error gives status 1.

  --json           Print an array of { file, line, column, kind, message }.`,

  async run(args) {
    const { values: flags, positionals } = parseFlags(args, { json: { type: "boolean" } });
    if (positionals.length === 0) throw new UsageError("Name the files or folders to check");
    const files = [...new Set(positionals.flatMap(luaFilesAt))];
    const sources = files.map((file) => ({ file, text: decodeSavedText(readFileSync(file)) }));
    const findings = await withBlankRealms((realms) => new Checker(realms).check(sources));

    const count = (wanted: Finding["kind"]): number =>
      findings.filter(({ kind }) => kind === wanted).length;
    if (flags.json) {
      console.log(JSON.stringify(findings, null, 2));
    } else {
      for (const { file, line, column, message } of findings) {
        console.log(withoutControls(`${file}:${line}:${column}: ${message}`.replaceAll("\n", " ")));
      }
      console.error(
        `Files: ${files.length}. Syntax errors: ${count("syntax")}. Absent: ${
          count("absent")
        }. Inert: ${count("inert")}.`,
      );
    }
    return count("syntax") > 0 ? 1 : 0;
  },
};

function luaFilesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`Cannot find "${path}"`);
  if (!stats.isDirectory()) return [path];
  const files = readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.lua$/i.test(name) && !/(^|[\\/])\./.test(name))
    .map((name) => join(path, name))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (files.length === 0) throw new UsageError(`There are no Lua files in "${path}"`);
  return files.sort();
}
