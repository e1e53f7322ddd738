import assert from "node:assert/strict";
import { startSite } from "../support/web.ts";

Deno.test("a viewer is a player for as long as its socket is open", async () => {
  await using site = await startSite();
  const viewer = await site.join({ name: "Ann" });
  assert.equal(site.server.world.players[0].name, "Ann");
  await viewer.close();
});
