import assert from "node:assert/strict";
import { TICK_INTERVAL } from "../../src/hooks/ticker.ts";
import { fn } from "../../src/runtime/mod.ts";
import { startServer } from "../support/server.ts";

/** What each of three ticks prints, when every call of `Slow` seems to take 0.6 s. */
async function ticksOf(source) {
  using room = startServer();
  let milliseconds = 0;
  room.server.lua.api.globals("shared", {
    Slow: fn("name: string", "Takes long.", (name) => {
      milliseconds += 600;
      room.server.output.write(name);
    }),
  });
  performance.now = () => milliseconds;
  try {
    room.run(`for _, name in ipairs({ "a", "b", "c", "d", "e" }) do ${source} end`);
    const ticks = [];
    while (ticks.length < 3) ticks.push(await room.wait(TICK_INTERVAL));
    assert.equal(room.takeErrors(), "");
    return ticks;
  } finally {
    delete performance.now;
  }
}

const QUEUES = {
  "one-shot timers": `timer.Simple(0, function() Slow(name) end)`,
  "named timers": `timer.Create(name, 0, 1, function() Slow(name) end)`,
  commands: `concommand.Add(name, function() Slow(name) end) RunConsoleCommand(name)`,
  inputs:
    `hook.Add("AcceptInput", "t", function(_, input) Slow(input) end) ents.Create("info_target"):Fire(name)`,
};

for (const [kind, source] of Object.entries(QUEUES)) {
  Deno.test(`slow ${kind} are spread over ticks, in order`, async () => {
    assert.deepEqual(await ticksOf(source), ["ab", "cd", "e"]);
  });
}

Deno.test("slow timers that repeat on every tick take turns", async () => {
  const ticks = await ticksOf(`timer.Create(name, 0, 0, function() Slow(name) end)`);
  assert.deepEqual(ticks, ["ab", "cd", "ea"]);
});
