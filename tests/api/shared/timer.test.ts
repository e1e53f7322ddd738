import assert from "node:assert/strict";
import { startServer } from "../../support/server.ts";

Deno.test("a repeating timer keeps its pace, and ends after its repetitions", async () => {
  using room = startServer();
  room.run(`n = 0 timer.Create("t", 0.1, 100, function() n = n + 1 end)`);
  await room.wait(9.99);
  assert.equal(room.run(`print(n, timer.RepsLeft("t"))`), "99\t1");
  await room.wait(1);
  assert.equal(room.run(`print(n, timer.Exists("t"))`), "100\tfalse");
});

Deno.test("a timer can be paused, stopped, started and adjusted", async () => {
  using room = startServer();
  room.run(`timer.Create("t", 3, 0, function() print("fired") end)`);
  await room.wait(1.5);
  assert.equal(
    room.run(`print(timer.Pause("t"), timer.Pause("t"), timer.TimeLeft("t"))`),
    "true\tfalse\t-1.5",
  );
  assert.equal(await room.wait(9), "");
  room.run(`timer.UnPause("t")`);
  assert.equal(await room.wait(1.5), "fired");
  room.run(`timer.Stop("t")`);
  assert.equal(await room.wait(9), "");
  room.run(`timer.Start("t") timer.Adjust("t", 1, 2, function() print("new") end)`);
  assert.equal(await room.wait(9), "new\nnew");
  assert.equal(room.run(`print(timer.Start("t"), timer.TimeLeft("t"))`), "false\tnil");
});

Deno.test("a timer that replaces itself in its last call lives on", async () => {
  using room = startServer();
  room.run(
    `timer.Create("t", 1, 1, function() timer.Create("t", 1, 1, function() print("second") end) end)`,
  );
  assert.equal(await room.wait(3), "second");
});

Deno.test("timer.Simple(0) inside a timer runs in that tick, unless it reschedules itself", async () => {
  using room = startServer();
  room.run(`
    timer.Simple(0, function() timer.Simple(0, function() print("nested", engine.TickCount()) end) end)
    local function again() print("again", engine.TickCount()) timer.Simple(0, function() again() end) end
    timer.Simple(0.03, function() again() end)`);
  assert.equal(await room.wait(0.045), "nested\t1\nagain\t2\nagain\t2\nagain\t3");
});

Deno.test("a failing timer names where it was set, and the others fire", async () => {
  using room = startServer();
  room.run(
    `\ntimer.Simple(1, function() error("boom") end) timer.Simple(1, function() print("ok") end)`,
  );
  assert.equal(await room.wait(1), "ok");
  assert.match(
    room.takeErrors(),
    /test\.lua:2: boom\n[^]*Timer Failed! \[Simple\]\[@test\.lua \(line 2\)\]/,
  );
});

Deno.test("timers that multiply are refused past a limit, and the ticks go on", async () => {
  using room = startServer();
  room.run(`for _ = 1, 99990 do timer.Simple(1e6, print) end
    local function f() timer.Simple(0, function() f() f() end) end f()
    hook.Add("Tick", "test", function() ticks = (ticks or 0) + 1 end)`);
  await room.wait(0.15);
  assert.match(room.takeErrors(), /test\.lua:2: Cannot add a timer: 100000 are waiting/);
  assert.equal(room.run("print(ticks)"), "10");
});

Deno.test("one-shots that a tick has no time for fire later, in order", async () => {
  using room = startServer();
  room.run(`order = {}
    for n = 1, 1004 do
      timer.Simple(0, function()
        local start = SysTime()
        while n == 1001 and SysTime() - start < 0.11 do end
        order[#order + 1] = n
      end)
    end`);
  await room.wait(0.015);
  assert.equal(room.run("print(#order)"), "1001");
  await room.wait(0.015);
  assert.equal(room.run("print(#order, order[1002])"), "1004\t1002");
});
