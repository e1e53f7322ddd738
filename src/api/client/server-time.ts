import type { Clock } from "../../hooks/clock.ts";
import { TICK_INTERVAL } from "../../hooks/ticker.ts";

/** A message this much later than expected means that the server has stalled, not the network. */
const MAX_LEAD_TICKS = 0.5 / TICK_INTERVAL;

/** An estimate of the server's tick count, so that `CurTime` means the same in both realms. */
export class ServerTime {
  /** The server's count when our clock read 0. */
  #origin = -Infinity;

  constructor(private readonly clock: Clock) {}

  /** Takes the count that a message bore. The message that came quickest is the best guide. */
  observe(tick: number, receivedAt: number): void {
    const age = Math.max(this.clock.unix() - receivedAt, 0);
    const origin = tick - (this.clock.now() - age) / TICK_INTERVAL;
    if (origin > this.#origin || this.#origin - origin > MAX_LEAD_TICKS) this.#origin = origin;
  }

  /** The tick that is due, or nothing if `current` is still the latest. */
  tickAfter(current: number): number | undefined {
    const estimate = Math.round(this.#origin + this.clock.now() / TICK_INTERVAL);
    return estimate > current || current - estimate > MAX_LEAD_TICKS ? estimate : undefined;
  }
}
