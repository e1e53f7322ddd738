import { Flag } from "../../../console/variable.ts";
import type { BudgetLimits } from "../../../runtime/mod.ts";
import type { Server } from "../server.ts";

const DEFAULT_MAP = "moonstage";

const BUDGET_VARIABLES: readonly [keyof BudgetLimits, name: string, min: number, help: string][] = [
  ["callbackSeconds", "moonstage_lua_callback_seconds", 0.05, "How long one Lua callback may run."],
  ["loadSeconds", "moonstage_lua_load_seconds", 0.05, "How long one Lua file may take to load."],
  [
    "heapMegabytes",
    "moonstage_lua_memory_megabytes",
    64,
    "How large the heap may grow while Lua runs.",
  ],
];

export function installSettings({ console, lua: { budget }, options }: Server): void {
  const flags = Flag.REPLICATED;
  console.addVariable({
    name: "hostname",
    defaultValue: "Moonstage",
    flags,
    help: "The room's name.",
  });
  console.addVariable({
    name: "host_map",
    defaultValue: options.map ?? DEFAULT_MAP,
    flags,
    help: "The map's name.",
  });
  console.addVariable({
    name: "sv_cheats",
    defaultValue: "0",
    flags,
    help: "Tells mods that cheats are allowed.",
  });
  console.addVariable({ name: "developer", defaultValue: "0", help: "Tells mods to print more." });
  console.addVariable({
    name: "sv_hibernate_think",
    defaultValue: "1",
    help: "Has no effect: an empty server always keeps ticking.",
  });

  for (const [limit, name, min, help] of BUDGET_VARIABLES) {
    const variable = console.addVariable({
      name,
      min,
      help,
      defaultValue: String(budget.limits[limit]),
    });
    variable.changed.listen(() => budget.limits[limit] = variable.number);
  }
}
