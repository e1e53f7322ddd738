import { Signal } from "../hooks/signal.ts";
import { formatNumber } from "../text/numbers.ts";

/** The game's `FCVAR_` flags. */
export const Flag = {
  NONE: 0,
  UNREGISTERED: 1,
  GAMEDLL: 4,
  CLIENTDLL: 8,
  PROTECTED: 32,
  SPONLY: 64,
  ARCHIVE: 128,
  NOTIFY: 256,
  USERINFO: 512,
  PRINTABLEONLY: 1024,
  UNLOGGED: 2048,
  NEVER_AS_STRING: 4096,
  REPLICATED: 8192,
  CHEAT: 16384,
  DEMO: 65536,
  DONTRECORD: 131072,
  LUA_CLIENT: 262144,
  LUA_SERVER: 524288,
  NOT_CONNECTED: 4194304,
  ARCHIVE_XBOX: 16777216,
  SERVER_CAN_EXECUTE: 268435456,
  SERVER_CANNOT_QUERY: 536870912,
  CLIENTCMD_CAN_EXECUTE: 1073741824,
} as const;

export interface VariableOptions {
  readonly name: string;
  readonly defaultValue: string;
  readonly help: string;
  readonly flags?: number;
  readonly min?: number;
  readonly max?: number;
}

/** A console variable: a string, with a numeric reading. */
export class Variable {
  readonly name: string;
  readonly defaultValue: string;
  readonly help: string;
  readonly flags: number;
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly changed: Signal<[oldValue: string, newValue: string]> = new Signal();
  #value: string;

  constructor({ name, defaultValue, help, flags = 0, min, max }: VariableOptions) {
    this.name = name;
    this.defaultValue = this.#value = defaultValue;
    this.help = help;
    this.flags = flags;
    this.min = min;
    this.max = max;
  }

  get value(): string {
    return this.#value;
  }

  /** A number outside the limits is clamped. */
  set value(text: string) {
    const number = readNumber(text);
    const clamped = Math.min(Math.max(number, this.min ?? -Infinity), this.max ?? Infinity);
    const [oldValue, newValue] = [this.#value, clamped === number ? text : formatNumber(clamped)];
    this.#value = newValue;
    if (newValue !== oldValue) this.changed.emit(oldValue, newValue);
  }

  /** The number that the value starts with, or 0. */
  get number(): number {
    return readNumber(this.#value);
  }

  get isOn(): boolean {
    return Math.trunc(this.number) !== 0;
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }
}

function readNumber(text: string): number {
  return parseFloat(text) || 0;
}
