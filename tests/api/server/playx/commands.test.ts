import assert from "node:assert/strict";
import { startWithScreen, wavOf } from "../../../support/playx.ts";

const DENIED = "You do not have permission to use the player";

const SHARED_ACTIONS = {
  "playx_pause": "MediaPause",
  "playx_seek 5": "MediaSeek",
  "playx_speed 2": "MediaSpeed",
  "playx_screen_volume 5": "ScreenVolume",
  "playx_subtitles a.srt": "Subtitles",
  "playx_queue clip:d": "QueueAdd",
  "playx_queue_move 1 2": "QueueMove",
  "playx_queue_remove 1": "QueueRemove",
  "playx_queue_clear": "QueueClear",
  "playx_skip": "MediaSkip",
  "playx_voteskip": "VoteSkip",
  "playx_open clip:e": "MediaOpen",
};

Deno.test("every shared action is under PlayXIsPermitted, and has a hook that denies it", async () => {
  using room = startWithScreen();
  const ann = room.join("ann", "admin");
  room.command("playx_open clip:a:100; playx_queue clip:b; playx_queue clip:c");
  await room.wait(0.2);
  const before = structuredClone(ann.screen);
  for (const [line, event] of Object.entries(SHARED_ACTIONS)) {
    room.run(`hook.Add("PlayXIsPermitted", "t", function() return false end)`);
    assert.equal(ann.command(line), DENIED, line);
    room.run(`hook.Remove("PlayXIsPermitted", "t")
      hook.Add("PlayX${event}", "t", function() return false, "No ${event}" end)`);
    assert.equal(ann.command(line), `No ${event}`, line);
  }
  await room.wait(0.2);
  assert.deepEqual(ann.screen, before);
});

Deno.test("only admins control a screen by default", () => {
  using room = startWithScreen();
  const [ann, bob] = [room.join("ann", "superadmin"), room.join("bob")];
  room.run(
    `hook.Add("PlayXConCmdOpened", "t", function(inst, ply) print(ply:Nick(), inst.Media.StartAt) end)`,
  );
  for (const line of ["playx_open clip:a", "playx_close", "playx_spawn a.mdl"]) {
    assert.equal(bob.command(line), DENIED);
  }
  assert.equal(ann.command('playx_open clip:a "" 1m30s'), "");
  assert.equal(room.takeOutput(), "ann\t90");
});

Deno.test("a command reaches the screen that the hook picks, else the named, else the nearest", () => {
  using room = startWithScreen();
  const ann = room.join("ann", "admin");
  const index = room.run(
    `far = spawnScreen(nil, Vector(900, 0, 0)) ann:SetPos(Vector(800, 0, 0)) print(screen:EntIndex())`,
  );
  const playing = () =>
    room.run(`print(screen:HasMedia(), far:HasMedia()) screen:CloseMedia() far:CloseMedia()`);
  ann.command("playx_open clip:a");
  assert.equal(playing(), "false\ttrue");
  ann.command(`playx_open @${index} clip:a`);
  assert.equal(playing(), "true\tfalse");
  room.run(`hook.Add("PlayXSelectInstance", "t", function() return far end)`);
  ann.command(`playx_open @${index} clip:a`);
  assert.equal(playing(), "false\ttrue");
  room.run(`hook.Add("PlayXSelectInstance", "t", function() return false, "Buy a TV" end)`);
  assert.equal(ann.command("playx_open clip:a"), "Buy a TV");
});

Deno.test("two opens by command must be a second apart", async () => {
  using room = startWithScreen();
  const ann = room.join("ann", "admin");
  room.run(`screen:OpenMedia("", "clip:first")`);
  assert.equal(room.command("playx_race_protection 1; playx_open clip:a"), "");
  assert.match(room.command("playx_open clip:b"), /too recently/);
  assert.match(ann.command("playx_open clip:b"), /too recently/);
  await room.wait(1.05);
  assert.equal(ann.command("playx_open clip:b"), "");
});

Deno.test("pause, seek and speed move the one clock, and expiry follows it", async () => {
  using room = startWithScreen();
  const position = () =>
    room.run(
      `print(math.floor(screen:GetMediaPosition() + 0.5), math.floor(RealTime() - screen.Media.StartTime + 0.5))`,
    );
  room.run(`listen("MediaExpire")`);
  room.command("playx_open clip:a:20");
  await room.wait(2);
  room.command("playx_pause");
  await room.wait(30);
  assert.equal(position(), "2\t2");
  room.command("playx_seek +0:08; playx_speed 2x; playx_unpause");
  assert.equal(await room.wait(4), "");
  assert.equal(position(), "18\t18");
  assert.equal(await room.wait(1.1), "MediaExpire");
  room.command("playx_seek -4");
  assert.equal(await room.wait(2.1), "MediaExpire");
});

Deno.test("bad arguments are explained", () => {
  using room = startWithScreen();
  assert.equal(room.command("playx_pause"), "Nothing is playing");
  room.command("playx_open clip:a");
  const mistakes = {
    "playx_open": /requires a URI/,
    'playx_open clip:a "" soon': /isn't understood/,
    'playx_open clip:a "" -5': /non-negative/,
    "playx_seek later": /not a time/,
    "playx_seek 99999999999": /past the end/,
    "playx_speed 0": /from 0.25 to 4/,
    "playx_speed nan": /from 0.25 to 4/,
    "playx_screen_volume loud": /from 0 to 100/,
    "playx_queue_remove 3": /no such item/,
    "playx_pause @77": /no screen @77/,
    "playx_spawn": /No model/,
    "playx_spawn readme.txt": /model/,
  };
  for (const [line, reason] of Object.entries(mistakes)) assert.match(room.command(line), reason);
  room.run("screen:UpdateMetadata({ IsLive = true })");
  assert.match(room.command("playx_seek 5"), /Live media/);
});

Deno.test("playx_open completes the names of media files", () => {
  using room = startWithScreen({
    "media/Big Trip.mp4": "",
    "media/films/bird.webm": "",
    "media/big.srt": "",
  });
  const complete = (line) => room.server.console.complete(line);
  assert.deepEqual(complete("playx_open bi"), ['playx_open "Big Trip.mp4"']);
  assert.deepEqual(complete("playx_queue @4 bird"), ["playx_queue @4 films/bird.webm"]);
  assert.deepEqual(complete("playx_subtitles "), ["playx_subtitles big.srt"]);
});

Deno.test("SRT subtitles are offered as WebVTT for as long as their media plays", async () => {
  using room = startWithScreen({
    "media/a.srt": "1\r\n00:00:01,000 --> 00:00:02,000\r\nHello\r\n",
  });
  const ann = room.join("ann");
  room.command("playx_open clip:a; playx_subtitles a.srt English; playx_subtitles none.srt");
  assert.match(await room.wait(0.1), /subtitles none\.srt: .*missing/);
  const [{ url, label }, ...others] = ann.screen.media.subtitles;
  const text = () => room.server.playx.subtitleText(url.split("/").at(-1));
  assert.deepEqual([label, others], ["English", []]);
  assert.match(text(), /^WEBVTT[^]*00:00:01\.000 --> 00:00:02\.000\nHello/);
  room.command("playx_open clip:b");
  assert.equal(text(), undefined);
});

Deno.test("a second screen takes the hook's leave, and a repeater does not", () => {
  using room = startWithScreen();
  assert.match(room.command("playx_spawn models/dav0r/camera.mdl"), /already a PlayX player/);
  room.command("playx_spawn_repeater models/props/cs_office/tv_plasma.mdl");
  room.run(
    `hook.Add("PlayXSpawnPlayX", "t", function() return Vector(1, 2, 3), Angle(0, 90, 0) end)`,
  );
  room.command("playx_spawn models/dav0r/camera.mdl");
  const output = room.run(`
    local projector, repeater = PlayX.GetInstances()[2], ents.FindByClass("gmod_playx_repeater")[1]
    print(#PlayX.GetInstances(), projector.IsProjector, projector:GetPos().z, repeater:GetSource())
    repeater:SetSource(projector)
    print(repeater:GetSource() == projector)`);
  assert.equal(output, "2\ttrue\t3\tnil\ntrue");
});

Deno.test("a mistyped link does not cost the room its place in a film", async () => {
  using room = startWithScreen();
  room.command('playx_open clip:film:100 "" 40; playx_pause; playx_open flim.mp4');
  assert.match(await room.wait(0.5), /Cannot play flim\.mp4/);
  const state = room.run(
    "print(screen.Media.Title, screen:GetMediaPosition(), screen:IsMediaPaused())",
  );
  assert.equal(state, "FILM\t40\ttrue");
});

Deno.test("subtitles beside a file come with it", async () => {
  using room = startWithScreen({
    "media/A Talk.wav": wavOf(5),
    "media/A Talk.SRT": "1\n00:00:01,000 --> 00:00:02,000\nHello\n",
  });
  room.command('playx_open "a talk.wav"');
  await room.wait(0.1);
  assert.equal(room.run("print(screen:GetSubtitles()[1].URI)"), "A Talk.srt");
});

Deno.test("playx_spawn aims a projector at the wall ahead, even from a look at the floor", () => {
  using room = startWithScreen();
  const ann = room.join("ann", "admin");
  room.command("playx_screen_limit 9");
  const models = ["models/dav0r/camera.mdl", "models/props/cs_office/projector.mdl"];
  for (const [model, pitch] of models.flatMap((model) => [[model, 0], [model, 30]])) {
    room.run(`ann:SetPos(Vector(500, 500, 0)) ann:SetEyeAngles(Angle(${pitch}, 90, 0))`);
    assert.equal(ann.command(`playx_spawn ${model}`), "");
    const output = room.run(`
      local projector = PlayX.GetInstances()[2]
      local spot, normal, hit = projector:GetProjectionPos()
      print(math.Round(spot:Distance(Vector(500, 2048, 64))), normal.y, hit)
      projector:Remove()`);
    assert.equal(output, "0\t-1\ttrue");
    room.server.world.removeMarked();
  }
});

Deno.test("a small library is listed at each Tab, and a large one only now and then", async () => {
  using room = startWithScreen();
  const offersAfterAdding = (name) => {
    room.folder.write(`media/${name}`, "");
    return room.server.console.complete("playx_open new").length;
  };
  assert.equal(offersAfterAdding("new1.mp3"), 1);
  for (let count = 0; count < 200; count++) room.folder.write(`media/${count}.mp3`, "");
  assert.deepEqual(["new2.mp3", "new3.mp3"].map(offersAfterAdding), [2, 2]);
  await room.wait(16);
  assert.equal(offersAfterAdding("new4.mp3"), 4);
});
