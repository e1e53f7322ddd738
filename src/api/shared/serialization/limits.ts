/** Bounds on turning tables into text and back. */

export const MAX_DEPTH = 1000;
export const MAX_TEXT_LENGTH = 64 * 1024 * 1024;

export function checkTextLength(length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new Error(`attempt to serialize structure of more than ${MAX_TEXT_LENGTH >> 20} MB`);
}

/** The tables that a writer is inside of. It refuses a cycle, and nesting past a limit. */
export class Nesting {
  readonly #tables: object[] = [];

  constructor(private readonly maxDepth: number) {}

  get depth(): number {
    return this.#tables.length;
  }

  enter(table: object): void {
    if (this.#tables.includes(table)) {
      throw new Error("attempt to serialize structure with cyclic reference");
    }
    if (this.#tables.push(table) > this.maxDepth) {
      throw new Error(`attempt to serialize structure nested more than ${this.maxDepth} deep`);
    }
  }

  leave(): void {
    this.#tables.pop();
  }
}
