import assert from "node:assert/strict";
import { startServer } from "../support/server.ts";

const ENDLESS = {
  "a loop": "while true do end",
  "a loop inside pcall": "while true do pcall(function() while true do end end) end",
  "a loop in an error handler": "xpcall(error, function() while true do end end)",
  "a loop in a coroutine that has caught an error":
    "while true do coroutine.resume(coroutine.create(function() pcall(error) while true do end end)) end",
  "a chain of tail calls": "local function f() return f() end f()",
  "a loop behind a reported call":
    "while true do ProtectedCall(function() while true do end end) end",
};

for (const [name, source] of Object.entries(ENDLESS)) {
  Deno.test(`${name} is stopped, and the server goes on`, () => {
    using room = startServer();
    room.command("moonstage_lua_load_seconds 0.05");
    assert.match(room.fail(source), /^\[ERROR\] test\.lua:1: script ran too long and was stopped/);
    room.command("moonstage_lua_load_seconds 10");
    assert.equal(room.run("print(pcall(error, 'still caught'))"), "false\tstill caught");
  });
}

Deno.test("endless recursion is a stack overflow, through the host too", () => {
  using room = startServer();
  assert.match(
    room.fail("local function f() return 1 + f() end f()"),
    /test\.lua:1: stack overflow/,
  );
  const caught = (source) => room.run(`print(select(2, pcall(function() ${source} end)))`);
  assert.match(
    caught("print(setmetatable({}, { __tostring = function(t) return (tostring(t)) end }))"),
    /stack overflow/,
  );
  assert.match(
    caught("hook.Add('E', 'e', function() hook.Run('E') end) hook.Run('E')"),
    /stack overflow/,
  );
  assert.equal(room.run("print(1)"), "1");
});

Deno.test("a string that doubles for ever is refused", () => {
  using room = startServer();
  assert.match(room.fail("local s = 'x' while true do s = s .. s end"), /not enough memory/);
});

Deno.test("a script is stopped when the heap passes its limit", () => {
  using room = startServer({}, { heapBytes: () => 2 ** 31 });
  assert.match(room.fail("local t = {} while true do t[#t + 1] = {} end"), /used too much memory/);
});

Deno.test("a listener that loops on every tick is reported once, with a count, and others run", async () => {
  using room = startServer();
  room.command("moonstage_lua_callback_seconds 0.05");
  room.run(`
    hook.Add("Think", "stuck", function() while true do end end)
    hook.Add("Think", "sound", function() ticks = (ticks or 0) + 1 end)`);
  await room.wait(0.15);
  assert.equal(room.takeErrors().match(/ran too long/g).length, 1);
  room.run(`hook.Remove("Think", "stuck") assert(ticks == 10)`);
  await room.wait(3);
  assert.match(room.takeErrors(), /ran too long.*\(10 times\)\n$/);
});

Deno.test("wherever JavaScript's own stack runs out, the state stays sound", () => {
  using room = startServer();
  const { lua } = room.server;
  room.run("hook.Add('E', 'e', function(...) hook.Run('E', 1, ...) end)");
  const dive = (frames, then) => frames === 0 ? then() : dive(frames - 1, then);
  for (let frames = 3000; frames < 6000; frames += 37) {
    const [succeeded, error] = dive(
      frames,
      () => lua.call(lua.lookUp("pcall"), lua.lookUp("hook", "Run"), "E"),
    );
    assert.equal(succeeded, false);
    assert.match(error, /stack overflow/);
  }
  assert.equal(room.run("print(pcall(error, 'caught'))"), "false\tcaught");
});
