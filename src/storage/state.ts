import { join } from "node:path";
import { Journal } from "./journal.ts";

/** How many outdated lines a file may hold, beyond one for each live key, before it is rewritten. */
const SLACK = 256;

/** The server's own state, such as secrets and bans, in a folder that no script can reach. */
export class ServerState {
  readonly #maps = new Map<string, StateMap<unknown>>();

  constructor(readonly folder: string) {}

  /**
   * The map kept in `NAME.jsonl`. Raise `version` when the shape of its values changes: a file of
   * another version is refused with a `StorageError`, and left as it is.
   */
  open<Value>(name: string, version: number): StateMap<Value> {
    if (!this.#maps.has(name)) {
      const header = { format: `moonstage-${name}`, version };
      this.#maps.set(name, new StateMap(new Journal(join(this.folder, `${name}.jsonl`), header)));
    }
    return this.#maps.get(name) as StateMap<Value>;
  }
}

/**
 * A map of JSON values. Its file is read on first use and made on the first change. A change is
 * durable when it returns, or else throws a `StorageError` and changes nothing.
 */
export class StateMap<Value> {
  #loaded: Map<string, Value> | undefined;

  constructor(private readonly journal: Journal<Value>) {}

  /** Every key and value, in order of insertion. */
  get all(): ReadonlyMap<string, Value> {
    return this.#values;
  }

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  set(key: string, value: Value): void {
    this.#compactIfDue();
    this.journal.append([key, value], this.#values);
    this.#values.set(key, value);
  }

  /** Returns whether the key was there. */
  delete(key: string): boolean {
    if (!this.#values.has(key)) return false;
    this.journal.append([key], this.#values);
    return this.#values.delete(key);
  }

  get #values(): Map<string, Value> {
    if (this.#loaded) return this.#loaded;
    const values = new Map<string, Value>();
    for (const [key, value] of this.journal.read()) {
      if (value === undefined) values.delete(key);
      else values.set(key, value);
    }
    return this.#loaded = values;
  }

  #compactIfDue(): void {
    const values = this.#values;
    if (this.journal.length > 2 * values.size + SLACK) this.journal.rewrite([...values]);
  }
}
