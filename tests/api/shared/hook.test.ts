import assert from "node:assert/strict";
import { runLua, startServer } from "../../support/server.ts";

Deno.test("the first listener whose first result is not nil ends the event, with six values", () => {
  assert.equal(
    runLua(`
    hook.Add("Ask", "silent", function() return nil, "ignored" end)
    hook.Add("Ask", "no", function(question) return false, question end)
    hook.Add("Ask", "late", function() error("not reached") end)
    print(hook.Run("Ask", "why"))`),
    "false\twhy\tnil\tnil\tnil\tnil",
  );
});

Deno.test("the gamemode's method hears an event that no listener answers", () => {
  assert.equal(
    runLua(`
    function GAMEMODE:Ask(n) return self == GAMEMODE, n + 1 end
    print(hook.Run("Ask", 1))
    print(select("#", hook.Call("Ask", nil, 1)), gamemode.Call("Unheard"))`),
    "true\t2\n0\tfalse",
  );
});

Deno.test("an object as identifier comes first in the arguments, and goes when it is invalid", () => {
  assert.equal(
    runLua(`
    local owner = { alive = true, IsValid = function(self) return self.alive end }
    hook.Add("Ping", owner, function(self, n) print(self == owner, n) end)
    hook.Run("Ping", 1)
    owner.alive = false
    hook.Run("Ping", 2)
    print(next(hook.GetTable().Ping))`),
    "true\t1\nnil",
  );
});

Deno.test("a listener removed during an event is not called", () => {
  assert.equal(
    runLua(`
    hook.Add("E", "a", function() hook.Remove("E", "a") hook.Remove("E", "b") print("a") end)
    hook.Add("E", "b", function() print("b") end)
    hook.Add("E", "c", function() print("c") end)
    hook.Run("E")`),
    "a\nc",
  );
});

Deno.test("a coroutine can yield through hook.Run", () => {
  assert.equal(
    runLua(`
    hook.Add("E", "waits", function() return coroutine.yield("paused") end)
    local step = coroutine.wrap(function() return (hook.Run("E")) end)
    print(step(), step("answer"))`),
    "paused\tanswer",
  );
});

Deno.test("an error propagates from a script's event, but costs no listener the host's", () => {
  using room = startServer();
  assert.equal(
    room.run(`
    hook.Add("ShutDown", "broken", function() error("boom", 0) end)
    hook.Add("ShutDown", "sound", function() print("saved") end)
    print(pcall(hook.Run, "ShutDown"))`),
    "false\tboom",
  );
  room.server.close();
  assert.equal(room.takeOutput(), "saved");
  assert.match(room.takeErrors(), /^\[ERROR\] boom\n/);
});

Deno.test("the host raises events through a replaced hook.Call, and listeners stay isolated", async () => {
  using room = startServer();
  room.run(`
    local original = hook.Call
    function hook.Call(event, ...)
      if event == "Think" then print("wrapped") end
      return original(event, ...)
    end
    hook.Add("Think", "broken", function() error("boom") end)
    hook.Add("Think", "sound", function() print("ran") end)`);
  assert.equal(await room.wait(0.015), "wrapped\nran");
  assert.match(room.takeErrors(), /boom/);
});

Deno.test("a bad argument to hook.Add is reported without halting the script", () => {
  using room = startServer();
  assert.match(
    room.fail(`hook.Add("E", "id", 5) print("went on")`),
    /bad argument #3 to 'Add' \(function expected, got number\)/,
  );
  assert.equal(room.takeOutput(), "went on");
});

Deno.test("OnLuaError hears of an error with its stack and addon, but not of its own", async () => {
  using room = startServer({
    "mods/faulty/lua/autorun/server/faulty.lua": `
      hook.Add("OnLuaError", "report", function(message, realm, stack, addon)
        print(message, realm, stack[2].File, stack[2].Line, addon)
        error("again " .. math.random())
      end)
      timer.Simple(0, function() error("broken", 0) end)`,
  });
  assert.equal(
    await room.wait(1),
    "broken\tserver\taddons/faulty/lua/autorun/server/faulty.lua\t6\tfaulty",
  );
  assert.equal(room.takeErrors().match(/again/g).length, 1);
});
