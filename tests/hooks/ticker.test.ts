import assert from "node:assert/strict";
import { SimulatedClock } from "../../src/hooks/clock.ts";
import { TICK_INTERVAL, Ticker } from "../../src/hooks/ticker.ts";
import { until } from "../support/web.ts";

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

Deno.test("unwatched ticks run in batches, and none is lost or early", async () => {
  const [ticker, clock] = [new Ticker(assert.fail), new SimulatedClock()];
  const batches = [];
  // This is asked once at each waking.
  const stop = ticker.run(clock, () => void batches.push(0));
  ticker.on("tick", () => batches[batches.length - 1]++);
  clock.advance(9.5 * TICK_INTERVAL);
  ticker.on("tick", () => ticker.count === 10 && queueMicrotask(stop));
  await until(() => ticker.count >= 10);
  assert.deepEqual(batches, [4, 4, 2]);
});
