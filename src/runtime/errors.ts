import type { LuaFunction, LuaValue } from "./vm/values.ts";

/** One level of a Lua call stack. */
export interface Frame {
  readonly fn: LuaFunction;
  /** `[C]` for a host function. */
  readonly file: string;
  /** -1 for a host function. */
  readonly line: number;
  /** What the caller called it, where that can be told. */
  readonly name?: string;
  /** `global`, `local`, `upvalue`, `field`, `method` or `metamethod`. */
  readonly nameKind?: string;
}

/** An error that no script caught. */
export interface Failure {
  readonly message: string;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

/**
 * A Lua error on the host's side. Throw one to raise exactly `value`; any other `Error` thrown by
 * a host function becomes its message, behind the calling script's file and line.
 */
export class LuaError extends Error {
  override readonly name = "LuaError";

  /** `isInFlight` marks an error that Lua raised, which has met its message handler already. */
  constructor(readonly value: LuaValue, readonly isInFlight: boolean = false) {
    super(typeof value === "string" ? value : "Lua error");
  }
}

/** Thrown by a host function, it reads `bad argument #position to 'name' (problem)`. */
export class ArgumentError extends Error {
  override readonly name = "ArgumentError";

  /** `position` counts from 1, `self` included. */
  constructor(readonly position: number, problem: string) {
    super(problem);
  }
}
