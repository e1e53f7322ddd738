export interface Completion {
  /** What the input becomes. */
  readonly line: string;
  /** What to show below it. */
  readonly suggestions: readonly string[];
}

/** The Tab key: a sole suggestion is taken; of several, the first press lists them and the next cycle. */
export class TabCompletion {
  #choices: readonly string[] = [];
  #index = -1;
  #lastLine: string | undefined;

  constructor(private readonly suggest: (line: string) => string[]) {}

  next(line: string): Completion {
    if (line === this.#lastLine && this.#choices.length > 1) {
      this.#index = (this.#index + 1) % this.#choices.length;
      return { line: this.#lastLine = this.#choices[this.#index], suggestions: [] };
    }
    // A suggestion may hold a viewer's name, which must not reach the terminal as an escape sequence.
    const choices = this.#choices = this.suggest(line).map((choice) =>
      choice.replace(/\p{Cc}/gu, "")
    );
    this.#index = -1;
    if (choices.length === 1) {
      const [only] = choices;
      return { line: only.includes(" ") ? only : `${only} `, suggestions: [] };
    }
    const shared = commonPrefix(choices);
    this.#lastLine = shared.length > line.length ? shared : line;
    return { line: this.#lastLine, suggestions: choices };
  }
}

function commonPrefix([first = "", ...others]: readonly string[]): string {
  let prefix = first;
  while (!others.every((other) => other.startsWith(prefix))) prefix = prefix.slice(0, -1);
  return prefix;
}
