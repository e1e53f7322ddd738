import manifest from "../../package.json" with { type: "json" };
import { FatalError } from "../console/fatal-error.ts";
import { type CliCommand, UsageError } from "./command.ts";

interface Listing {
  readonly summary: string;
  /** Each command loads only its own code, so that `run` starts quickly. */
  load(): Promise<{ command: CliCommand }>;
}

const COMMANDS: ReadonlyMap<string, Listing> = new Map([
  ["start", { summary: "Serve the mods in this folder", load: () => import("./start.ts") }],
  ["run", { summary: "Run a Lua file on simulated time", load: () => import("./run.ts") }],
  ["test", { summary: "Run an addon's GLuaTest suites", load: () => import("./test.ts") }],
  ["check", {
    summary: "List what an addon uses that won't work here",
    load: () => import("./check.ts"),
  }],
  ["init", { summary: "Write the demo to this folder", load: () => import("./init.ts") }],
  ["new", {
    summary: "Write a new addon, with an entity and a test",
    load: () => import("./new.ts"),
  }],
]);

const HELP = `Usage: moonstage COMMAND [--help]

Runs Garry's Mod Lua addons without the game.

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`).join("\n")}`;

/** Runs a command line, and resolves to the exit status. */
export async function main([name, ...args]: string[]): Promise<number> {
  const command = (await COMMANDS.get(name)?.load())?.command;
  const words = command ? args : [name];
  const help = command?.help ?? HELP;
  try {
    if (words.includes("--version")) console.log(`moonstage ${manifest.version}`);
    else if (words.includes("--help") || words.includes("-h") || name === "help") console.log(help);
    else if (command) return await command.run(args);
    else throw new UsageError(name === undefined ? "Name a command" : `Unknown command "${name}"`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof FatalError)) throw error;
    console.error(`moonstage: ${error.message}`);
    if (error instanceof FatalError) return 1;
    console.error(command ? help.split("\n")[0] : `\n${help}`);
    return 2;
  }
}
