import assert from "node:assert/strict";
import { DEMO, startSite } from "../support/web.ts";

Deno.test("an embedded player does not count toward the votes needed", async () => {
  await using site = await startSite({}, { addons: [DEMO] });
  site.command("playx_voteskip_ratio 1");
  const needed = () => site.run("print(select(2, PlayX.GetInstances()[1]:GetSkipVotes()))");
  await (await site.join()).next("screen.add");
  await (await site.join({ page: "embed" })).next("screen.add");
  assert.equal(needed(), "1");
  await (await site.join()).next("screen.add");
  assert.equal(needed(), "2");
});
