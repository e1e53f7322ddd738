import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { startWithScreen } from "../../../support/playx.ts";

const startWithMod = (name) =>
  startWithScreen({}, { addons: [fileURLToPath(import.meta.resolve(`../../../../mods/${name}`))] });

Deno.test("anyone may queue a few short songs in the jukebox, and nothing else", async () => {
  using room = startWithMod("jukebox");
  const ann = room.join("ann");
  const at = `@${room.run(`box = ents.Create("jukebox") box:Spawn() print(box:EntIndex())`)}`;
  assert.equal(ann.command(`playx_queue ${at} clip:epic:481; playx_queue ${at} clip:song:480`), "");
  await room.wait(0.5);
  assert.match(ann.notices.pop(), /EPIC: It is longer than the limit of 8:00/);
  assert.match(room.takeErrors(), /Cannot play EPIC/);
  assert.match(ann.command(`playx_queue ${at} https://a.test/page`), /only music/);
  assert.equal(room.run("print(box.Media.Title, box.NoScreen)"), "SONG\ttrue");
  const answers = [..."aabcd"].map((name) => ann.command(`playx_queue ${at} clip:${name}`));
  assert.deepEqual(answers.map(Boolean), [false, true, false, false, true]);
  assert.match(ann.command(`playx_skip ${at}`), /permission/);
  assert.match(
    ann.command(`playx_queue @${room.run("print(screen:EntIndex())")} clip:a`),
    /permission/,
  );
});

Deno.test("only its owner controls a television, and others tune in by using it", () => {
  using room = startWithMod("tv");
  const [ann, bob] = [room.join("ann"), room.join("bob", "admin")];
  const at = `@${
    room.run(`
      local trace = { Hit = true, HitPos = Vector(500, 0, 0), HitNormal = Vector(0, 0, 1) }
      tv = scripted_ents.Get("owned_tv"):SpawnFunction(ann, trace, "owned_tv")
      print(tv:EntIndex())`)
  }`;
  assert.equal(ann.command("playx_open clip:a"), "");
  assert.match(bob.command(`playx_close ${at}`), /permission/);
  assert.equal(
    room.run("print(tv:HasMedia(), screen:HasMedia(), tv:IsSubscribed(ann))"),
    "true\tfalse\ttrue",
  );
  assert.equal(
    room.run("for _ = 1, 2 do tv:Use(bob, bob, USE_ON, 1) print(tv:IsSubscribed(bob)) end"),
    "true\nfalse",
  );
});

Deno.test("the cinema subscribes by distance from its beam, with a buffer zone", async () => {
  using room = startWithMod("cinema");
  room.join("ann");
  room.run(`
    cinema = ents.Create("cinema") cinema:SetPos(Vector(0, -300, 50)) cinema:Spawn()`);
  const subscriptions = [];
  for (const distance of [470, 350, 470, 600, 470]) {
    room.run(`ann:SetPos(Vector(100, ${distance - 300}, 0))`);
    await room.wait(0.6);
    subscriptions.push(room.run("print(cinema:IsSubscribed(ann))"));
  }
  assert.equal(room.takeErrors(), "");
  assert.deepEqual(subscriptions, ["false", "true", "true", "false", "false"]);
});

Deno.test("the jukebox drops a picture that has a song's name", async () => {
  using room = startWithMod("jukebox");
  room.folder.write("media/song.mp3", "GIF89a");
  room.run(`box = ents.Create("jukebox") box:Spawn() box:QueueMedia("", "song.mp3")`);
  await room.wait(0.5);
  assert.match(room.takeErrors(), /song\.mp3: The jukebox plays only music/);
  assert.equal(room.run("print(box.Media)"), "nil");
});
