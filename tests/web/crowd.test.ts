import assert from "node:assert/strict";
import { DEMO, startSite } from "../support/web.ts";

Deno.test("200 viewers get every change of media, despite a flood and an endless loop", async () => {
  await using site = await startSite({
    "mods/loop.lua": `hook.Add("PlayXMediaBegan", "Loop", function(_, _, _, start)
      while start == 12 do end
    end)`,
  }, { addons: [DEMO] });
  site.command("playx_race_protection 0");
  const viewers = await Promise.all(Array.from({ length: 200 }, () => site.join()));
  await Promise.all(viewers.map((viewer) => viewer.next("screen.add")));

  for (const start of [11, 12, 13]) {
    const flooder = await site.join();
    for (let count = 0; count < 3000; count++) {
      flooder.send({ type: "console", line: "say a;say b" });
    }
    site.server.console.execute(`playx_open timecode.webm "" ${start}`);
    const isThisChange = ({ changes }) => changes.media?.timeline.position === start;
    await Promise.all(viewers.map((viewer) => viewer.next("screen.change", isThisChange)));
    await flooder.closed;
  }
  assert.match(site.takeErrors(), /loop\.lua/);
  assert.equal(site.server.viewers.count, 200);
});
