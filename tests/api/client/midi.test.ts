import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";
import { LISTENER } from "../../support/midi.ts";

const PORT_0 = "On-screen keyboard and all devices";
const [PIANO, PADS] = [{ id: "a", name: "Piano" }, { id: "b", name: "Launchpad" }];

async function joinWith(room) {
  const viewer = await room.join();
  return Object.assign(viewer, {
    plug: (...devices) => viewer.post({ type: "midi.devices", devices }),
    play: (device, bytes, unix = room.server.clock.unix()) =>
      viewer.post({ type: "midi.message", deviceId: device?.id, bytes, unix }),
  });
}
const startWith = (source) => startRoom({ "mods/m/lua/autorun/client/m.lua": source });

Deno.test("the page hears nothing of MIDI until a script wants it", async () => {
  using room = startWith("");
  const viewer = await joinWith(room);
  const states = async (source) => {
    viewer.run(source);
    await room.settle();
    return viewer.take("midi.state").map(({ wantsDevices, port }) => [wantsDevices, port]);
  };
  assert.deepEqual(await states(""), []);
  assert.deepEqual(await states(`require "midi"`), [[false, undefined]]);
  assert.deepEqual(await states("midi.GetPorts()"), [[true, undefined]]);
  assert.deepEqual(await states("midi.Open()"), [[true, PORT_0]]);
  assert.deepEqual(await states("midi.Close()"), [[true, undefined]]);
});

Deno.test("port 0, opened at load, hears the keyboard and devices that appear later", async () => {
  using room = startWith(`${LISTENER} print(table.Count(midi.GetPorts()), midi.Open())`);
  const viewer = await joinWith(room);
  viewer.play(undefined, [0x90, 60, 100]);
  viewer.plug(PIANO);
  viewer.play(PIANO, [0xf0, 1, 2, 0xf7]);
  viewer.plug();
  await room.settle();
  assert.equal(viewer.takeOutput(), `1\t${PORT_0}\n144 60 100\n240 1 2 247`);
  assert.equal(viewer.takeErrors(), 'The MIDI device "Piano" was unplugged');
  assert.equal(viewer.run("print(midi.IsOpened())"), "true");
});

Deno.test("a script that wants a device by name runs once more when there are devices", async () => {
  using room = startWith(`${LISTENER}
    for port, name in pairs(midi.GetPorts()) do
      if name == "Launchpad" then print("opened", port, midi.Open(port)) end
    end`);
  const viewer = await joinWith(room);
  viewer.plug(PIANO, PADS);
  viewer.play(PIANO, [0x90, 1, 1]);
  viewer.play(undefined, [0x90, 2, 2]);
  viewer.play(PADS, [0x90, 3, 3]);
  viewer.plug(PADS);
  await room.settle();
  assert.match(
    viewer.takeOutput(),
    /^Running autorun\/client\/m.lua again.*\nopened\t2\tLaunchpad\n144 3 3$/,
  );
  viewer.plug();
  await room.settle();
  assert.match(viewer.takeErrors(), /"Launchpad" was unplugged, and its port is closed$/);
  assert.equal(viewer.run("print(midi.IsOpened())"), "false");
});

Deno.test("an event's time is when it happened on the page, and is never in the future", async () => {
  using room = startWith(`${LISTENER} midi.Open()`);
  const viewer = await joinWith(room);
  const now = room.server.clock.unix();
  for (const age of [100, 60, 80, -1000]) viewer.play(PIANO, [0xf8], now - age);
  await room.settle();
  viewer.takeOutput();
  assert.equal(
    viewer.run("for _, time in ipairs(times) do print(math.floor((SysTime() - time) / 20)) end"),
    "5\n3\n3\n0",
  );
});

Deno.test("a refusal is reported once, and midi_ports repeats it", async () => {
  using room = startWith(`require "midi" midi.Open()`);
  const viewer = await joinWith(room);
  for (const _ of [1, 2]) viewer.post({ type: "midi.devices", devices: [], problem: "Refused" });
  viewer.type("midi_ports");
  await room.settle();
  assert.equal(viewer.takeErrors(), "Refused");
  assert.equal(viewer.takeOutput(), `0: ${PORT_0} (open)\nRefused`);
});
