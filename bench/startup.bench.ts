/** The time from typing a command to its exit. */

import { folderWith } from "../tests/support/files.ts";
import { pathOf, race, ratioRow, type Row } from "./measure.ts";

const ROUNDS = 20;

export default async function measureStartup(): Promise<Row[]> {
  using folder = folderWith({ "hello.lua": 'print("hello")' });
  const running = (...command: string[]) => (): void => {
    const args = ["run", "-A", ...command, folder.join("hello.lua")];
    const { stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
    if (new TextDecoder().decode(stdout) !== "hello\n") throw new Error(`${command[0]} failed`);
  };
  const times = await race(
    [running(pathOf("../main.ts"), "run"), running(pathOf("lua/stock-fengari.js"))],
    ROUNDS,
  );
  return [ratioRow("moonstage run of one line, against bare fengari", times, 2.5)];
}
