/** The four components of L'Ecuyer's TW223: the width of each, and its two shifts. */
const COMPONENTS = [[63n, 31n, 18n], [58n, 19n, 28n], [55n, 24n, 7n], [47n, 21n, 8n]] as const;
const WARM_UP_STEPS = 10;

/** LuaJIT's generator, so that a seed gives the same numbers as it does in the game. */
export class RandomSequence {
  readonly #state = new BigUint64Array(COMPONENTS.length);

  constructor(seed: number) {
    this.seed(seed);
  }

  seed(seed: number): void {
    const asFloats = new Float64Array(this.#state.buffer);
    COMPONENTS.forEach(([width], index) => {
      asFloats[index] = seed = seed * Math.PI + Math.E;
      const least = 1n << (64n - width);
      if (this.#state[index] < least) this.#state[index] += least;
    });
    for (let step = 0; step < WARM_UP_STEPS; step++) this.fraction();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const state = this.#state;
    let bits = 0n;
    for (let index = 0; index < COMPONENTS.length; index++) {
      const [width, feedback, shift] = COMPONENTS[index];
      const old = state[index];
      state[index] = ((BigInt.asUintN(64, old << feedback) ^ old) >> (width - shift)) ^
        ((old >> (64n - width)) << (64n - width + shift));
      bits ^= state[index];
    }
    return Number(BigInt.asUintN(52, bits)) / 2 ** 52;
  }

  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return Math.floor(this.fraction() * (high - low + 1)) + low;
  }
}
