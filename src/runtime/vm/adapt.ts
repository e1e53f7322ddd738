/**
 * Turns fengari's Lua 5.3 into the game's Lua. Its modules call each other through their exports,
 * so replacing an export changes a rule at no cost to scripts. This is why its version is pinned.
 */

import { bytesToBinary } from "../../text/bytes.ts";
import { formatNumber, parseNumber } from "../../text/numbers.ts";
import { ByteString } from "./byte-string.ts";
import {
  calls,
  copySlot,
  debug,
  functions,
  metamethods,
  NIL,
  objects,
  Slot,
  Status,
  tables,
  Tag,
  type Thread,
} from "./fengari.ts";
import { metamethodRules } from "./metamethods.ts";
import { raiseAtLevel } from "./raise.ts";
import { hashKey, keyProblem } from "./raw-table.ts";
import { LuaTable } from "./values.ts";

export const INSTRUCTIONS_PER_BUDGET_CHECK = 1000;

/** The VM's messages that LuaJIT words differently. */
const REWORDINGS: readonly [RegExp, string][] = [
  [
    /^(attempt to .+) (a \w+ value) \(((?:global|local|upvalue|field|method) '.*')\)$/s,
    "$1 $3 ($2)",
  ],
  [/^(attempt to .+ a \w+ value) \(constant '.*'\)$/s, "$1"],
  [/^(attempt to .+) field '\?' \((a \w+ value)\)$/, "$1 $2"],
  [/^JS stack overflow$/, "stack overflow"],
  [/^'__index' chain too long.*/, "loop in gettable"],
  [/^'__newindex' chain too long.*/, "loop in settable"],
  [
    /^attempt to yield (across a JS-call boundary|from outside a coroutine)$/,
    "attempt to yield across C-call boundary",
  ],
];

// Every number is a double: `#` gives one, and so does a string that is used as a number.
Object.assign(Slot.prototype, { setivalue: Slot.prototype.setfltvalue });

const formatMessage = objects.luaO_pushvfstring;
Object.assign(objects, {
  luaO_str2num(bytes: Uint8Array, result: Slot): number {
    const number = parseNumber(bytesToBinary(bytes));
    if (number === undefined) return 0;
    result.setfltvalue(number);
    return bytes.length + 1;
  },
  luaO_tostring(_: Thread, slot: Slot): void {
    slot.setsvalue(ByteString.fromBinary(formatNumber(slot.value as number)));
  },
  luaO_pushvfstring(thread: Thread, format: Uint8Array, values: unknown[]): Uint8Array {
    const message = bytesToBinary(formatMessage(thread, format, values));
    const reworded = ByteString.fromBinary(
      REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message),
    );
    thread.stack[thread.top - 1].setsvalue(reworded);
    return reworded.bytes;
  },
});

Object.assign(metamethods, metamethodRules);

Object.assign(tables, {
  Table: LuaTable,
  luaH_new: (): LuaTable => new LuaTable(),
  luaH_get: (_: Thread, table: LuaTable, key: Slot): Slot => table.getSlot(hashKey(key)),
  luaH_getint: (table: LuaTable, key: number): Slot => table.getSlot(key),
  luaH_getn: (table: LuaTable): number => table.length,
  luaH_setint: (table: LuaTable, key: number, value: Slot): void => table.setListSlot(key, value),
  luaH_setfrom(thread: Thread, table: LuaTable, key: Slot, value: Slot): void {
    const problem = keyProblem(key);
    if (problem) raiseAtLevel(thread, 0, problem);
    table.setSlot(key, value);
  },
  invalidateTMcache(): void {},
});

// Lua 5.1 makes a new closure each time: `setfenv` and hook tables depend on their identity.
Object.defineProperty(functions.Proto.prototype, "cache", { get: () => null, set() {} });

// The stock count hook stays off for good once a `pcall` inside a coroutine has caught an error.
Object.assign(debug, {
  luaG_traceexec(thread: Thread): void {
    if (--thread.hookcount > 0) return;
    thread.hookcount = INSTRUCTIONS_PER_BUDGET_CHECK;
    thread.l_G.host.checkBudget(thread);
  },
});

// The same as the stock function but for its `delete`, which V8 runs slowly.
Object.assign(calls, {
  adjust_top(thread: Thread, top: number): void {
    while (thread.top < top) thread.stack[thread.top++] = new Slot(Tag.Nil, null);
    thread.top = top;
  },
});

// When JavaScript's stack runs out, there may be too little left to raise a Lua error. fengari then
// takes whatever is on top of Lua's stack for the error.
const callProtected = calls.luaD_pcall;
calls.luaD_pcall = (thread, run, data, top, handler) => {
  const status = callProtected(thread, run, data, top, handler);
  if (status !== Status.HostError) return status;
  thread.stack[top].setsvalue(ByteString.fromText("stack overflow"));
  return Status.Error;
};

// The same, in the middle of a push, leaves a hole, on which the stock function would fail.
Object.assign(functions, {
  luaF_close({ stack, top }: Thread, level: number): void {
    for (let index = level; index < top; index++) stack[index] = copySlot(stack[index] ?? NIL);
  },
});
