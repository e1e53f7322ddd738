import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Caller } from "../../../console/console.ts";
import { parseLine } from "../../../console/command-line.ts";
import { splitPath } from "../../../storage/paths.ts";
import { decodeSavedText } from "../../../text/saved-text.ts";
import type { Server } from "../server.ts";

/** The console scripts in `cfg/`, and the `exec` command. */
export class ConfigFiles {
  readonly #folder: string;
  readonly #running = new Set<string>();

  constructor(private readonly server: Server) {
    this.#folder = join(server.options.root, "cfg");
    server.console.addCommand({
      name: "exec",
      help: "Runs the commands of a file in cfg/.",
      run: ({ args: [name] }, caller) => {
        if (name === undefined) caller.reply("Usage: exec FILE");
        else if (!this.run(name, caller)) caller.reply(`Cannot find "${name}" in ${this.#folder}`);
      },
      complete: (name, parameters) =>
        (existsSync(this.#folder) ? readdirSync(this.#folder) : [])
          .filter((file) => file.endsWith(".cfg") && file.startsWith(parameters.trim()))
          .map((file) => `${name} ${file}`),
    });
  }

  /** Returns whether the file exists. */
  run(name: string, caller: Caller = this.server.console.host): boolean {
    const segments = splitPath(/\.cfg$/i.test(name) ? name : `${name}.cfg`);
    const path = segments && join(this.#folder, ...segments);
    if (!path || !existsSync(path)) return false;
    if (this.#running.has(path)) {
      caller.reply(`Skipped "${name}", which is running already`);
      return true;
    }
    this.#running.add(path);
    try {
      decodeSavedText(readFileSync(path)).split(/\r\n?|\n/).forEach((line, index) => {
        for (const statement of parseLine(line)) {
          const { console } = this.server;
          // A bare "Unknown command" at start-up would leave the host hunting for it.
          const place = `cfg/${segments.join("/")}:${index + 1}`;
          console.run(
            statement,
            console.knows(statement.name)
              ? caller
              : { reply: (text) => caller.reply(`${place}: ${text}`) },
          );
        }
      });
    } finally {
      this.#running.delete(path);
    }
    return true;
  }
}
