import assert from "node:assert/strict";
import { DEMO, openSocket, startSite, until } from "../support/web.ts";

const VIEWERS = 200;
const STARTS = [11, 12, 13, 14, 15, 16];
const [FLOOD_MESSAGES, MAX_FLOODS] = [1000, 200];

/** It loops in every tick, and again in the middle of each change of media. */
const LOOPING_MOD = `
  local function loop() while true do pcall(function() while true do end end) end end
  hook.Add("Think", "Loop", loop)
  hook.Add("PlayXMediaBegan", "Loop", loop)`;

/** Floods until it is thrown out, and then comes back. */
async function flood(url, signal) {
  for (let floods = 0; floods < MAX_FLOODS && !signal.aborted; floods++) {
    const flooder = openSocket(url, { name: "Flooder" });
    await flooder.next("welcome");
    for (let count = 0; count < FLOOD_MESSAGES; count++) {
      flooder.send({ type: "console", line: "say spam; playx_close" });
      flooder.send({ type: "realm.join" });
    }
    await flooder.closed;
  }
}

Deno.test("200 viewers get every change of media, beside a flooding viewer and a looping mod", async () => {
  await using site = await startSite({}, { addons: [DEMO] });
  site.command("playx_race_protection 0; moonstage_lua_callback_seconds 0.5");
  const viewers = await Promise.all(Array.from({ length: VIEWERS }, () => site.join()));
  for (const viewer of viewers) viewer.send({ type: "realm.join" });
  await Promise.all(viewers.map((viewer) => viewer.next("world.snapshot")));

  site.server.scripts.run({ path: "", file: "loop.lua", source: LOOPING_MOD });
  const departures = new Set();
  site.server.world.left.listen((_, reason) => departures.add(reason));
  const stop = new AbortController();
  const flooding = flood(site.url, stop.signal);
  const startsSeenBy = ({ inbox }) => [
    ...new Set(inbox.map(({ changes }) => changes?.media?.timeline.position).filter(Boolean)),
  ];
  for (const start of STARTS) {
    site.server.console.execute(`playx_open timecode.webm "" ${start}`);
    await until(() => viewers.every((viewer) => startsSeenBy(viewer).includes(start)));
  }
  stop.abort();
  await flooding;

  for (const viewer of viewers) {
    assert.deepEqual(startsSeenBy(viewer), STARTS);
    assert.equal(viewer.socket.readyState, WebSocket.OPEN);
  }
  assert.deepEqual([...departures], ["Too many messages: slow down"]);
  assert.match(site.takeErrors(), /loop\.lua:2: script ran too long/);
});
