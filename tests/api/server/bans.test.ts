import assert from "node:assert/strict";
import { startServer } from "../../support/server.ts";

Deno.test("with no listener, a ban keeps a simulated player out until it ends", async () => {
  using room = startServer();
  const join = `moonstage.AddPlayer("Ann", "STEAM_0:1:7099")`;
  room.run(`${join}:Ban(1, true)`);
  assert.match(await room.wait(1), /Banned .*STEAM_0:1:7099/);
  assert.match(room.fail(join), /You are banned for 1 minute/);
  await room.wait(60);
  room.run(join);
});
