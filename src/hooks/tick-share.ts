/** This many steps always run, so that ordinary scripts behave alike on any machine. */
export const ASSURED_STEPS = 1000;
const MILLISECONDS = 100;

/** How much of one tick a queue may take, when its steps can add to it without end. */
export class TickShare {
  #steps = 0;
  #deadline = Infinity;

  /** Counts one step. */
  isSpent(): boolean {
    if (++this.#steps <= ASSURED_STEPS) return false;
    const now = performance.now();
    this.#deadline = Math.min(this.#deadline, now + MILLISECONDS);
    return now > this.#deadline;
  }
}
