/** Moves values on and off a thread's stack. */

import type { ByteString } from "./byte-string.ts";
import { calls, copySlot, NIL, type Slot, Tag, type Thread } from "./fengari.ts";
import { fromSlot, type LuaValue, toSlot } from "./values.ts";

const BYTES_PER_INSTRUCTION_LOG2 = 8;

export function argumentCount(thread: Thread): number {
  return thread.top - thread.ci.funcOff - 1;
}

/** The running host function's argument, counting from 1; nil if there is none. */
export function argument(thread: Thread, position: number): Slot {
  const index = thread.ci.funcOff + position;
  return index < thread.top ? thread.stack[index] : NIL;
}

/** A call has room for twenty values; `reserve` more. */
export function push(thread: Thread, value: LuaValue): void {
  const slot = thread.stack[thread.top++] = toSlot(value);
  if (slot.type === Tag.String) chargeFor(thread, slot.value as ByteString);
}

/** Brings the next budget check forward: a few long strings can use up the time or the memory. */
export function chargeFor(thread: Thread, string: ByteString): void {
  thread.hookcount -= string.tsslen() >> BYTES_PER_INSTRUCTION_LOG2;
}

export function pushSlot(thread: Thread, slot: Slot): void {
  thread.stack[thread.top++] = copySlot(slot);
}

export function reserve(thread: Thread, slots: number): void {
  calls.luaD_checkstack(thread, slots);
}

export function pushAll(thread: Thread, values: readonly LuaValue[]): number {
  reserve(thread, values.length);
  for (let index = 0; index < values.length; index++) push(thread, values[index]);
  return values.length;
}

/** Pushes a function and its arguments. Returns where its results will start. */
export function pushCall(thread: Thread, fn: LuaValue, args: readonly LuaValue[]): number {
  const base = thread.top;
  push(thread, fn);
  pushAll(thread, args);
  return base;
}

/** The values from `start` to the top. */
export function readFrom(thread: Thread, start: number): LuaValue[] {
  const values: LuaValue[] = [];
  for (let index = start; index < thread.top; index++) values.push(fromSlot(thread.stack[index]));
  return values;
}

export function popFrom(thread: Thread, start: number): LuaValue[] {
  const values = readFrom(thread, start);
  thread.top = start;
  return values;
}
