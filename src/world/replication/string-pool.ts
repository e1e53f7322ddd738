export const MAX_POOLED_STRINGS = 4095;

/** The names that messages refer to by number. Numbers start at 1, and letter case is ignored. */
export class StringPool {
  readonly #strings: string[] = [];
  readonly #ids = new Map<string, number>();

  /** In order of number. The list only ever grows. */
  get strings(): readonly string[] {
    return this.#strings;
  }

  /** Gives the string's number, or nothing if it is new and the pool is full. */
  add(text: string): number | undefined {
    if (this.idOf(text) === undefined && this.#strings.length < MAX_POOLED_STRINGS) {
      this.#ids.set(text.toLowerCase(), this.#strings.push(text));
    }
    return this.idOf(text);
  }

  idOf(text: string): number | undefined {
    return this.#ids.get(text.toLowerCase());
  }

  at(id: number): string | undefined {
    return this.#strings[id - 1];
  }
}
