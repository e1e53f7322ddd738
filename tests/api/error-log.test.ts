import assert from "node:assert/strict";
import { startServer } from "../support/server.ts";

const headlines = (room) => room.takeErrors().split("\n").filter((line) => line.startsWith("["));

Deno.test("an error whose numbers change on every tick is shown once, then counted", async () => {
  using room = startServer();
  room.run(`n = 0 hook.Add("Think", "t", function()
    n = n + 1 if n <= 50 then error(n .. " at " .. math.sin(CurTime() * 9) .. " in " .. tostring({})) end
  end)`);
  await room.wait(4);
  const [first, ...rest] = headlines(room);
  assert.match(first, /^\[ERROR\] test.lua:2: 1 at /);
  assert.deepEqual(rest, [`${first} (50 times)`]);
});

Deno.test("errors that differ by a number are all shown, in one tick or from two places", async () => {
  using room = startServer();
  room.run(`timer.Simple(0, function() for n = 1, 2 do ErrorNoHalt("row " .. n) end end)
    timer.Simple(0.1, function() error("bad") end)
    timer.Simple(0.2, function() error("bad") end)
    timer.Simple(1, function() ErrorNoHalt("row 3") end)`);
  await room.wait(4);
  assert.deepEqual(
    headlines(room).map((line) => line.replace("[ERROR] ", "")),
    ["row 1", "row 2", "test.lua:2: bad", "test.lua:3: bad", "row 3"],
  );
});

Deno.test("including an empty file is reported, as in the game", () => {
  using room = startServer({ "mods/a/lua/empty.lua": "" });
  assert.match(room.fail(`include("empty.lua")`), /'empty.lua' - File is empty/);
});
