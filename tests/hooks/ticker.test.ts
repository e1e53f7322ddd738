import assert from "node:assert/strict";
import { SimulatedClock } from "../../src/hooks/clock.ts";
import { TICK_INTERVAL, Ticker } from "../../src/hooks/ticker.ts";

Deno.test("hurrying brings one tick forward, and never speeds game time up", async () => {
  const [ticker, clock] = [new Ticker(assert.fail), new SimulatedClock()];
  const stop = ticker.run(clock);
  const countAfterHurrying = async () => {
    for (let times = 0; times < 10; times++) ticker.hurry();
    await Promise.resolve();
    return ticker.count;
  };
  clock.advance(TICK_INTERVAL / 2);
  // The first tick was due already.
  assert.equal(await countAfterHurrying(), 2);
  assert.equal(await countAfterHurrying(), 2);
  clock.advance(TICK_INTERVAL);
  assert.equal(await countAfterHurrying(), 3);
  stop();
  clock.advance(TICK_INTERVAL);
  assert.equal(await countAfterHurrying(), 3);
});
