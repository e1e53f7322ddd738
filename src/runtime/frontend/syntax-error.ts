/** A source that cannot be compiled. Lines and columns count from 1. */
export class LuaSyntaxError extends Error {
  override readonly name = "LuaSyntaxError";

  constructor(
    readonly reason: string,
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}
