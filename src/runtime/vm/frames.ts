/** Reads a thread's call stack. */

import { bytesToText } from "../../text/bytes.ts";
import type { Frame } from "../errors.ts";
import { type Activation, type CallInfo, debug, Status, type Thread } from "./fengari.ts";
import { type LuaFunction, NativeFunction } from "./values.ts";

/** The call that is `level` steps out from the running one. */
export function callAt(thread: Thread, level: number): CallInfo | undefined {
  let call = thread.ci;
  for (; level > 0 && call !== thread.base_ci; level--) call = call.previous!;
  return level === 0 && call !== thread.base_ci ? call : undefined;
}

export function functionAt(thread: Thread, call: CallInfo): LuaFunction {
  // A suspended thread's innermost call points at the values that it yielded.
  const isYielding = thread.status === Status.Yield && call === thread.ci;
  return (isYielding ? thread.stack[call.extra] : call.func).value as LuaFunction;
}

export function fileOf(fn: LuaFunction): string {
  return fn instanceof NativeFunction ? "[C]" : fn.p.source.text.slice(1);
}

export function describeCall(thread: Thread, call: CallInfo): Frame {
  const fn = functionAt(thread, call);
  const activation: Activation = { i_ci: call };
  debug.lua_getinfo(thread, "n", activation);
  return {
    fn,
    file: fileOf(fn),
    line: fn instanceof NativeFunction ? -1 : fn.p.lineinfo[Math.max(call.l_savedpc - 1, 0)],
    name: activation.name ? bytesToText(activation.name) : undefined,
    nameKind: activation.name ? bytesToText(activation.namewhat!) : undefined,
  };
}

/** At most `limit` frames, from `level` outwards. */
export function framesOf(thread: Thread, level: number, limit: number): Frame[] {
  const frames: Frame[] = [];
  let call = callAt(thread, level) ?? thread.base_ci;
  for (; call !== thread.base_ci && frames.length < limit; call = call.previous!) {
    frames.push(describeCall(thread, call));
  }
  return frames;
}

/** `file:line: ` for a level that runs Lua, else nothing. */
export function positionAt(thread: Thread, level: number): string {
  const [frame] = framesOf(thread, level, 1);
  return frame && frame.line >= 0 ? `${frame.file}:${frame.line}: ` : "";
}
