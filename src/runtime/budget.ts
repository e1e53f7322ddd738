import { SOURCE_LIMITS, type SourceLimits } from "./frontend/source-limits.ts";

export interface BudgetLimits extends SourceLimits {
  /** How long one callback may run. */
  callbackSeconds: number;
  /** How long one file may take to load, with all that it includes. */
  loadSeconds: number;
  /** How large the heap may grow while Lua runs. */
  heapMegabytes: number;
}

export const DEFAULT_LIMITS: Readonly<BudgetLimits> = {
  ...SOURCE_LIMITS,
  callbackSeconds: 3,
  loadSeconds: 10,
  heapMegabytes: 1024,
};

/** What a callback gets after it was stopped, so that it can't stall every tick. */
const PROBATION_SECONDS = 0.01;
/** A stopped script's garbage lingers until V8 collects it, and must not stop the others too. */
const HEAP_GRACE = 1.25;
const MILLISECONDS_PER_HEAP_CHECK = 50;

/** The time and memory that one call from the host may spend. It runs on the real clock. */
export class Budget {
  readonly limits: BudgetLimits = { ...DEFAULT_LIMITS };
  /** Why the running call is being stopped. While it is set, no `pcall` holds. */
  exhaustion: string | undefined;
  readonly #onProbation = new WeakSet<object>();
  #owner: object | undefined;
  #seconds = 0;
  /** Unknown until the first check: most calls end before it, and never read the clock. */
  #startedAt: number | undefined;
  #heapCheckedAt = 0;
  #isLoading = false;
  #wasHeapFull = false;

  constructor(readonly heapBytes?: () => number) {}

  /** Gives each callback that `work` makes the limit for a file. */
  whileLoading<T>(work: () => T): T {
    const wasLoading = this.#isLoading;
    this.#isLoading = true;
    try {
      return work();
    } finally {
      this.#isLoading = wasLoading;
    }
  }

  /** `owner` names the callback, if the host will call it again unasked. */
  start(seconds: number | undefined, owner: object | undefined): void {
    this.#seconds = seconds ??
      (this.#isLoading ? this.limits.loadSeconds : this.limits.callbackSeconds);
    this.#owner = owner;
    this.#startedAt = this.exhaustion = undefined;
  }

  /** Starts the running call's time again, for a host that can see that it is getting on. */
  renew(): void {
    this.#startedAt = undefined;
  }

  finish(): void {
    if (this.#owner && this.exhaustion) this.#onProbation.add(this.#owner);
    else if (this.#owner && this.#startedAt !== undefined) this.#onProbation.delete(this.#owner);
    this.exhaustion = undefined;
  }

  /** Whether the running call has to stop. */
  isSpent(): boolean {
    const now = performance.now();
    if (this.#startedAt === undefined) this.#startedAt = this.#heapCheckedAt = now;
    const isOnProbation = this.#owner !== undefined && this.#onProbation.has(this.#owner);
    if (now - this.#startedAt > (isOnProbation ? PROBATION_SECONDS : this.#seconds) * 1000) {
      this.exhaustion ??= `script ran too long and was stopped (the limit is ${this.#seconds} s)`;
    }
    if (this.heapBytes && now - this.#heapCheckedAt > MILLISECONDS_PER_HEAP_CHECK) {
      this.#heapCheckedAt = now;
      const { heapMegabytes } = this.limits;
      const share = this.heapBytes() / (heapMegabytes * 2 ** 20);
      if (share <= 1) this.#wasHeapFull = false;
      if (share > (this.#wasHeapFull ? HEAP_GRACE : 1)) {
        this.#wasHeapFull = true;
        this.exhaustion ??=
          `script used too much memory and was stopped (the limit is ${heapMegabytes} MB)`;
      }
    }
    return this.exhaustion !== undefined;
  }
}
