/** Lua values as the host sees them, and their conversion to and from the VM's slots. */

import { textToBinary } from "../../text/bytes.ts";
import { ByteString } from "./byte-string.ts";
import { type Closure, objects, Slot, states, Tag, type Thread } from "./fengari.ts";
import { hashKey, keyProblem, RawTable } from "./raw-table.ts";

/**
 * A value from Lua. Nil is `undefined`; a string is text that converts back to the same bytes; an
 * object is a `LuaTable`, a `LuaFunction`, a coroutine, or a host object, which Lua sees as userdata.
 *
 * On the way to Lua, `null` is nil too, a `Uint8Array` or `binary(…)` is a string, and an array or
 * a plain object becomes a new table.
 */
export type LuaValue = undefined | null | boolean | number | string | object;

export type LuaFunction = Closure | NativeFunction;

/** A host function in the VM's calling convention: it returns how many results it pushed. */
export class NativeFunction {
  constructor(readonly f: (thread: Thread) => number) {}
}

export function isFunction(value: LuaValue): value is LuaFunction {
  return value instanceof NativeFunction || value instanceof objects.LClosure;
}

/** Whether Lua takes the value for true. */
export function isTruthy(value: LuaValue): boolean {
  return value !== undefined && value !== null && value !== false;
}

/** A Lua string from a JavaScript string that has one character for each byte. */
export function binary(bytes: string): LuaValue {
  return ByteString.fromBinary(bytes);
}

/** A Lua table. Every method here is raw: for metamethods, use `Lua.index` and `Lua.assign`. */
export class LuaTable extends RawTable {
  metatable: LuaTable | undefined = undefined;

  /** Copies an array or a plain object, and those inside it. */
  static from(contents: readonly LuaValue[] | object): LuaTable {
    const table = new LuaTable();
    if (Array.isArray(contents)) {
      contents.forEach((value, index) => table.setListSlot(index + 1, toSlot(value)));
    } else {
      for (const [key, value] of Object.entries(contents)) table.set(key, value);
    }
    return table;
  }

  get(key: LuaValue): LuaValue {
    if (typeof key === "string") return fromSlot(this.getSlot(textToBinary(key)));
    return fromSlot(this.getSlot(key instanceof ByteString ? key.binary : key));
  }

  set(key: LuaValue, value: LuaValue): void {
    const keySlot = toSlot(key);
    const problem = keyProblem(keySlot);
    if (problem) throw new Error(problem);
    this.setSlot(keySlot, toSlot(value));
  }

  /** The table at `key`, which is made if anything else is there. */
  subtable(key: LuaValue): LuaTable {
    const existing = this.get(key);
    if (existing instanceof LuaTable) return existing;
    const table = new LuaTable();
    this.set(key, table);
    return table;
  }

  append(value: LuaValue): void {
    this.setListSlot(this.length + 1, toSlot(value));
  }

  /** Takes out the value at a position from 1 to the end, moving later values down. */
  removeAt(position: number): LuaValue {
    const removed = this.get(position);
    for (let at = position, end = this.length; at <= end; at++) {
      this.setListSlot(at, this.getSlot(at + 1));
    }
    return removed;
  }

  /** The values from 1 to `#table`. */
  toArray(): LuaValue[] {
    return this.list.map(fromSlot);
  }

  /** Visits each pair in `pairs` order, faster than iterating. Fields may be cleared on the way. */
  forEach(visit: (value: LuaValue, key: LuaValue) => void): void {
    const key = toSlot(undefined);
    const value = toSlot(undefined);
    while (this.nextSlots(key, value)) visit(fromSlot(value), fromSlot(key));
  }

  /** The pair after `key` in `pairs` order, or the first. */
  next(after?: LuaValue): [key: LuaValue, value: LuaValue] | undefined {
    const key = toSlot(after);
    const value = toSlot(undefined);
    return this.nextSlots(key, value) ? [fromSlot(key), fromSlot(value)] : undefined;
  }

  /** The pairs in `pairs` order. The walk is live, so fields may be cleared on the way. */
  *[Symbol.iterator](): Generator<[key: LuaValue, value: LuaValue], undefined> {
    const key = toSlot(undefined);
    const value = toSlot(undefined);
    while (this.nextSlots(key, value)) yield [fromSlot(key), fromSlot(value)];
  }
}

export function fromSlot({ type, value }: Slot): LuaValue {
  if (type === Tag.String) return (value as ByteString).text;
  return type === Tag.Nil ? undefined : value as LuaValue;
}

export function toSlot(value: LuaValue): Slot {
  switch (typeof value) {
    case "number":
      return new Slot(Tag.Number, value);
    case "string":
      return new Slot(Tag.String, ByteString.fromText(value));
    case "boolean":
      return new Slot(Tag.Boolean, value);
    case "undefined":
      return new Slot(Tag.Nil, null);
    case "object":
      return value === null ? new Slot(Tag.Nil, null) : objectToSlot(value);
    default:
      throw new TypeError(`Cannot pass a ${typeof value} to Lua; see Lua.createFunction`);
  }
}

function objectToSlot(value: object): Slot {
  const { constructor } = value;
  if (constructor === LuaTable) return new Slot(Tag.Table, value);
  if (constructor === objects.LClosure) return new Slot(Tag.Closure, value);
  if (constructor === NativeFunction) return new Slot(Tag.Native, value);
  if (constructor === ByteString) return new Slot(Tag.String, value);
  if (constructor === states.lua_State) return new Slot(Tag.Thread, value);
  // Data may have a field named "constructor".
  if (constructor === Array || Object.getPrototypeOf(value) === Object.prototype) {
    return new Slot(Tag.Table, LuaTable.from(value));
  }
  if (value instanceof Uint8Array) return new Slot(Tag.String, ByteString.fromBytes(value));
  return new Slot(Tag.Userdata, value);
}

/** Whether two slots hold the same value, with no metamethod asked. */
export function rawEquals(a: Slot, b: Slot): boolean {
  return hashKey(a) === hashKey(b);
}
