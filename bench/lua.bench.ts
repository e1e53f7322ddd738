/** Lua's speed against stock fengari, with the two native interpreters for scale. */

import { pathOf, ratioRow, type Row } from "./measure.ts";

interface Interpreter {
  readonly command: readonly string[];
  readonly prelude: string;
}

interface Timing {
  readonly milliseconds: number;
  /** What the workload computed, on which all interpreters have to agree. */
  readonly answer: number;
}

const WORKLOADS = [
  ["calls", "plain Lua: calls", 1.1],
  ["tables", "plain Lua: tables", 1.1],
  ["methods", "plain Lua: methods", 1.1],
  ["patterns", "library: patterns", 0.7],
  ["format", "library: format", 0.7],
  ["concat", "library: concat", 0.7],
  ["sort", "library: sort", 0.7],
  ["hooks", "hook.Run with ten listeners", 1],
  ["vectors", "Vector arithmetic", 1],
] as const;

/** Interpreters take turns, and each turn is a new process that keeps its best run. */
const TURNS = 2;
const RUNS_PER_TURN = 8;

const read = (name: string): string => Deno.readTextFileSync(pathOf(`lua/${name}.lua`));

async function time({ command, prelude }: Interpreter, workload: string): Promise<Timing> {
  const file = Deno.makeTempFileSync({ suffix: ".lua" });
  Deno.writeTextFileSync(
    file,
    `${prelude}
    local run = (function() ${read(workload)} end)()
    local best, answer = math.huge, nil
    for _ = 1, ${RUNS_PER_TURN} do
      local start = os.clock()
      answer = run()
      best = math.min(best, os.clock() - start)
    end
    print(best * 1000, answer)`,
  );
  try {
    const args = [...command.slice(1), file];
    const { success, stdout } = await new Deno.Command(command[0], { args, stderr: "inherit" })
      .output();
    if (!success) throw new Error(`Cannot run ${workload}.lua with ${command.join(" ")}`);
    const [milliseconds, answer] = new TextDecoder().decode(stdout).split("\t").map(Number);
    return { milliseconds, answer };
  } finally {
    Deno.removeSync(file);
  }
}

async function bestTimes(interpreters: Interpreter[], workload: string): Promise<number[]> {
  const best = interpreters.map(() => Infinity);
  const answers = new Set<number>();
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, interpreter] of interpreters.entries()) {
      const { milliseconds, answer } = await time(interpreter, workload);
      best[index] = Math.min(best[index], milliseconds);
      answers.add(answer);
    }
  }
  if (answers.size > 1) throw new Error(`${workload}.lua gave ${[...answers].join(" and ")}`);
  return best;
}

export default async function measureLua(): Promise<Row[]> {
  const deno = [Deno.execPath(), "run", "-A"];
  const prelude = read("plain-api");
  const interpreters = [
    { command: [...deno, pathOf("../main.ts"), "run"], prelude: "" },
    { command: [...deno, pathOf("lua/stock-fengari.js")], prelude },
    { command: ["lua5.1"], prelude },
    { command: ["luajit"], prelude },
  ];

  const rows: Row[] = [];
  for (const [workload, name, limit] of WORKLOADS) {
    const times = await bestTimes(interpreters, workload);
    const row = ratioRow(name, times, limit);
    const natives = `lua5.1 ${times[2].toFixed(1)} ms, luajit ${times[3].toFixed(2)} ms`;
    rows.push({ ...row, detail: `${row.detail} (${natives})` });
  }
  return rows;
}
