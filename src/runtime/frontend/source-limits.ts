/** Compiling can't be interrupted, so it is bounded by what it is given. */
export interface SourceLimits {
  sourceMegabytes: number;
  /** How deep blocks and expressions may lie in each other. */
  sourceNesting: number;
}

/** The largest real files have under a megabyte. The nesting is LuaJIT's. */
export const SOURCE_LIMITS: Readonly<SourceLimits> = { sourceMegabytes: 8, sourceNesting: 200 };
