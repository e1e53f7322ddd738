import type { MemoryDatabase } from "../../../storage/sql/memory-database.ts";
import {
  type Queryable,
  type ResultSet,
  SqlError,
  type SqlValue,
} from "../../../storage/sql/queries.ts";
import type { Client } from "../client.ts";

const PATH = "cl.db";
const MAX_BYTES = 32 * 2 ** 20;

/**
 * The viewer's `cl.db`. Its engine is larger than the page, and loads only asynchronously, so the
 * realm waits for it before running the first code that names `sql`.
 */
export class ViewerDatabase implements Queryable {
  isOpening = false;
  #database: MemoryDatabase | undefined;
  #failure: string | undefined;

  constructor(private readonly client: Client) {
    client.ticker.on("cleanup", () => this.#save());
  }

  get isInTransaction(): boolean {
    return this.#database?.isInTransaction ?? false;
  }

  prepareFor(source: string): void {
    if (/\bsql\b/.test(source)) this.#open();
  }

  runScript(script: string): ResultSet[] {
    return this.#query((database) => database.runScript(script));
  }

  run(statement: string, ...values: SqlValue[]): ResultSet {
    return this.#query((database) => database.run(statement, ...values));
  }

  close(): void {
    this.#database?.close();
    this.#save();
  }

  async #open(): Promise<void> {
    if (this.isOpening || this.#database || this.#failure) return;
    const { platform, lua } = this.client;
    this.isOpening = true;
    try {
      this.#database = await platform.openDatabase({
        bytes: new Map(platform.saved).get(PATH)?.bytes,
        maxBytes: MAX_BYTES,
        isSpent: () => lua.budget.isSpent(),
      });
    } catch (error) {
      this.#failure = `cannot open ${PATH}: ${error}`;
    }
    this.isOpening = false;
  }

  #query<T>(run: (database: MemoryDatabase) => T): T {
    // Code that a script has put together itself is seen only now.
    this.#open();
    if (!this.#database) throw new SqlError(this.#failure ?? `${PATH} is still opening`);
    try {
      return run(this.#database);
    } catch (cause) {
      this.client.lua.checkBudget();
      throw new SqlError((cause as Error).message, { cause });
    }
  }

  #save(): void {
    const bytes = this.#database?.takeChangedFile();
    if (bytes) this.client.platform.save(PATH, { bytes, time: this.client.clock.unix() });
  }
}
