/** Set `GMOD_TESTS` and `GLUATEST` to clones of the two. Without them there is nothing to time. */

import { fileURLToPath } from "node:url";
import { race, ratioRow, type Row } from "./measure.ts";

const MAIN = fileURLToPath(new URL("../main.ts", import.meta.url));
const LEAST_PASSING = 850;

async function moonstage(...args: string[]): Promise<string> {
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["run", "-A", MAIN, ...args] })
    .output();
  return new TextDecoder().decode(stdout);
}

export default async function measureAddons(): Promise<Row[]> {
  const [suite, runner] = ["GMOD_TESTS", "GLUATEST"].map((name) => Deno.env.get(name));
  if (!suite || !runner) return [];

  // A run that broke early would look fast.
  const runSuite = async (): Promise<void> => {
    const summary = (await moonstage("test", suite, runner)).trimEnd().split("\n").at(-1)!;
    if (!(parseInt(summary) >= LEAST_PASSING)) {
      throw new Error(`gmod_tests ended with "${summary}"`);
    }
  };
  const empty = Deno.makeTempFileSync({ suffix: ".lua" });
  try {
    const times = await race([runSuite, () => moonstage("run", empty)], 3);
    return [ratioRow("gmod_tests against an empty moonstage run", times, 15)];
  } finally {
    Deno.removeSync(empty);
  }
}
