import assert from "node:assert/strict";
import { TICK_INTERVAL } from "../../../src/hooks/ticker.ts";
import { startServer } from "../../support/server.ts";

/** As admin addons bring: its own table of listeners, and no protection between them. */
const LIBRARY = `
  local events = {}
  function hook.GetTable() return events end
  function hook.Add(event, name, listener) events[event] = events[event] or {} events[event][name] = listener end
  function hook.Call(event, gamemode, ...)
    for _, listener in pairs(events[event] or {}) do
      local answer = listener(...)
      if answer ~= nil then return answer end
    end
    if gamemode and gamemode[event] then return gamemode[event](gamemode, ...) end
  end`;

Deno.test("under a script's hook library, a broken listener costs no other its event", () => {
  using room = startServer({ "mods/library.lua": LIBRARY });
  room.run(`
    hook.Add("ShutDown", "before", function() coroutine.wrap(print)("before") end)
    hook.Add("ShutDown", "broken", function() error("first") end)
    hook.Add("ShutDown", "also broken", function() error("second") end)
    hook.Add("ShutDown", "after", function() print("after") end)
    function GAMEMODE:ShutDown() print("gamemode") end`);
  room.server.close();
  assert.equal(room.takeOutput(), "before\nafter\ngamemode");
  assert.deepEqual(room.takeErrors().match(/first|second/g), ["first", "second"]);
});

Deno.test("a mod's own hook module loads ahead of autorun, and keeps the host's listeners", () => {
  using room = startServer({
    "mods/library/lua/includes/modules/hook.lua": `${LIBRARY} hook.IsOurs = true`,
    "mods/a.lua":
      `print(hook.IsOurs, isfunction(hook.GetTable().PlayerInitialSpawn.PlayerAuthSpawn))`,
  });
  assert.equal(room.takeErrors(), "");
  assert.equal(room.takeOutput(), "true\ttrue");
});

Deno.test("Think comes ahead of the timers, so one that a timer adds waits a tick", async () => {
  using room = startServer();
  room.run(
    `timer.Simple(0, function() hook.Add("Think", "test", function() print(engine.TickCount()) end) end)`,
  );
  assert.equal(await room.wait(2 * TICK_INTERVAL), "2");
});
