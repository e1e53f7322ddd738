/** Turns JavaScript exceptions into Lua errors. */

import { ArgumentError, LuaError } from "../errors.ts";
import { calls, debug, Status, Tag, type Thread } from "./fengari.ts";
import { framesOf, positionAt } from "./frames.ts";
import { push } from "./stack.ts";

/** As V8 and WebKit word it, and as Firefox does. */
const STACK_OVERFLOW = /^(Maximum call stack size|too much recursion)/;

/** Raises `message` behind the file and line of the call at `level`. */
export function raiseAtLevel(thread: Thread, level: number, message: string): never {
  push(thread, positionAt(thread, level) + message);
  return debug.luaG_errormsg(thread);
}

/** Passes on whatever was thrown while `thread` ran, in the form that Lua can catch. */
export function raiseInLua(thread: Thread, thrown: unknown): never {
  // fengari unwinds by throwing a plain object, for yields as well as for errors.
  if (!(thrown instanceof Error)) throw thrown;
  if (thrown instanceof LuaError) {
    push(thread, thrown.value);
    return thrown.isInFlight ? calls.luaD_throw(thread, Status.Error) : debug.luaG_errormsg(thread);
  }
  const level = thread.ci.func?.type === Tag.Closure ? 0 : 1;
  return raiseAtLevel(thread, level, describe(thread, thrown));
}

function describe(thread: Thread, error: Error): string {
  if (error instanceof ArgumentError) {
    const [{ name = "?", nameKind } = { nameKind: undefined }] = framesOf(thread, 0, 1);
    const position = error.position - (nameKind === "method" ? 1 : 0);
    return position === 0
      ? `calling '${name}' on bad self`
      : `bad argument #${position} to '${name}' (${error.message})`;
  }
  if (STACK_OVERFLOW.test(error.message)) return "stack overflow";
  if (error instanceof TypeError) {
    return `internal error in Moonstage: ${error.stack?.split("\n", 3).join(" ") ?? error}`;
  }
  return error.message;
}
