/** This many quick steps always run, so that ordinary scripts behave alike on any machine. */
const ASSURED_STEPS = 1000;
const MILLISECONDS_PAST_ASSURED = 100;
/** Each step has a time limit of its own, but many slow ones would add up. */
const MILLISECONDS_IN_ALL = 1000;

/** How much of one tick a queue may take, when its steps are slow or add to it without end. */
export class TickShare {
  #steps = 0;
  #deadline = Infinity;

  /** Counts one step. The first always runs. */
  isSpent(): boolean {
    const now = performance.now();
    const allowed = ++this.#steps > ASSURED_STEPS ? MILLISECONDS_PAST_ASSURED : MILLISECONDS_IN_ALL;
    this.#deadline = Math.min(this.#deadline, now + allowed);
    return now > this.#deadline;
  }
}
