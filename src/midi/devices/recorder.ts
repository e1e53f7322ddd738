import type { Clock } from "../../hooks/clock.ts";
import type { MidiBytes, MidiEvent } from "../message.ts";

/** How much slower than ours the driver's clock may run, as a fraction. */
const MAX_DRIFT = 1e-4;

/**
 * Keeps a device's messages for the next tick, and works out when they happened. The driver gives
 * exact gaps between them, but they arrive late while the server is busy. The message that was
 * delayed least shows how its clock lies against ours.
 */
export class Recorder {
  /** Timed on the driver's clock, which starts at the first message. */
  readonly #waiting: MidiEvent[] = [];
  #elapsed = 0;
  /** When that was, on our clock. */
  #origin = Infinity;
  #latest = -Infinity;

  constructor(private readonly clock: Clock) {}

  add(gap: number, bytes: MidiBytes): void {
    this.#elapsed += gap;
    this.#origin = Math.min(this.#origin + gap * MAX_DRIFT, this.clock.precise() - this.#elapsed);
    this.#waiting.push({ time: this.#elapsed, bytes });
  }

  take(): MidiEvent[] {
    return this.#waiting.splice(0).map(({ time, bytes }) => {
      this.#latest = Math.max(this.#latest, this.#origin + time);
      return { time: this.#latest, bytes };
    });
  }
}
