import type { Clock } from "./clock.ts";

/** A token bucket: it fills at `perSecond()`, and holds at most `burstSeconds` of that. */
export class Allowance {
  #spent = 0;
  #updatedAt: number;

  constructor(
    private readonly clock: Clock,
    private readonly perSecond: () => number,
    private readonly burstSeconds: number,
  ) {
    this.#updatedAt = clock.now();
  }

  get isFull(): boolean {
    this.#refill();
    return this.#spent === 0;
  }

  /** Takes nothing, and says so, if there is too little left. */
  trySpend(cost: number): boolean {
    this.#refill();
    if (this.#spent + cost > this.perSecond() * this.burstSeconds) return false;
    this.#spent += cost;
    return true;
  }

  refund(cost: number): void {
    this.#spent = Math.max(0, this.#spent - cost);
  }

  #refill(): void {
    const now = this.clock.now();
    this.#spent = Math.max(0, this.#spent - (now - this.#updatedAt) * this.perSecond());
    this.#updatedAt = now;
  }
}

/** An allowance of whole actions for each address. Those that have filled up are forgotten. */
export class AddressAllowances {
  readonly #allowances = new Map<string, Allowance>();
  #sizeToSweepAt = 0;

  constructor(
    private readonly clock: Clock,
    private readonly perSecond: () => number,
    private readonly burstSeconds: number,
  ) {}

  trySpend(address: string): boolean {
    if (!this.#allowances.has(address)) {
      if (this.#allowances.size >= this.#sizeToSweepAt) this.#sweep();
      this.#allowances.set(address, new Allowance(this.clock, this.perSecond, this.burstSeconds));
    }
    return this.#allowances.get(address)!.trySpend(1);
  }

  refund(address: string): void {
    this.#allowances.get(address)?.refund(1);
  }

  #sweep(): void {
    for (const [address, { isFull }] of this.#allowances) {
      if (isFull) this.#allowances.delete(address);
    }
    this.#sizeToSweepAt = 2 * this.#allowances.size + 64;
  }
}
