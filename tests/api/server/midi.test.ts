import assert from "node:assert/strict";
import { moonstage } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { LISTENER, midiFile, NO_DEVICES, tempo } from "../../support/midi.ts";
import { startServer } from "../../support/server.ts";

const THREE_NOTES = midiFile([[[0, 0x90, 1, 9], [0, 0x90, 2, 9], [100, 0x90, 3, 9]]]);

/** A server with no devices, and a port for each of `songs`. */
function startWith(songs = {}) {
  using folder = folderWith(songs);
  const midiFiles = Object.keys(songs).map((name) => folder.join(name));
  return startServer({}, { midiFiles, midiDriver: NO_DEVICES });
}

Deno.test("the module exists once it is required", () => {
  using room = startWith();
  const installed = (name) => `util.IsBinaryModuleInstalled("${name}")`;
  assert.equal(
    room.run(
      `print(midi, ${installed("midi")}, ${installed("other")}) require "midi" print(type(midi))`,
    ),
    "nil\ttrue\tfalse\ntable",
  );
  assert.match(
    room.fail(installed("")),
    /#1 to 'IsBinaryModuleInstalled' \(string cannot be empty/,
  );
});

Deno.test("a command has a code, a channel and perhaps a name", () => {
  using room = startWith();
  const describe = (command) =>
    room.run(`require "midi" local c = ${command}
      print(midi.GetCommandCode(c), midi.GetCommandChannel(c), midi.GetCommandName(c))`);
  assert.equal(describe(0x93), "144\t3\tNOTE_ON");
  assert.equal(describe(0xbf), "176\t15\tCONTINUOUS_CONTROLLER");
  assert.equal(describe(0xf8), "240\t8\tSYSEX");
  assert.equal(describe(0x45), "64\t5\tnil");
  assert.equal(
    room.run(`for c = 0x80, 0xE0, 16 do Msg(midi.GetCommandName(c), " ") end`),
    "NOTE_OFF NOTE_ON AFTERTOUCH CONTINUOUS_CONTROLLER PATCH_CHANGE CHANNEL_PRESSURE PITCH_BEND ",
  );
  assert.match(room.fail("midi.GetCommandCode()"), /bad argument #1 to 'GetCommandCode'/);
});

Deno.test("with no sound system there are no ports, and Open says so", () => {
  using room = startWith();
  assert.equal(room.run(`require "midi" midi.Close() print(next(midi.GetPorts()))`), "nil");
  assert.match(room.fail("midi.Open()"), /No input ports available!/);
  assert.equal(
    room.command("midi_ports"),
    "There are no MIDI ports\nCannot use MIDI devices: there is no sound system",
  );
});

Deno.test("ports count from 0, and a wrong number leaves the open one open", () => {
  using room = startWith({ "a.mid": THREE_NOTES, "b.mid": THREE_NOTES });
  assert.equal(
    room.run(
      `require "midi" local ports = midi.GetPorts() print(ports[0], ports[1], midi.Open(1))`,
    ),
    "a.mid\tb.mid\tb.mid",
  );
  for (const port of [2, -1]) {
    const message = `Cannot open MIDI port ${port}: choose from 0 (a.mid), 1 (b.mid)`;
    assert.ok(room.fail(`midi.Open(${port})`).includes(message));
  }
  assert.match(room.command("midi_ports"), /^0: a.mid\n1: b.mid \(open\)\n/);
  assert.match(room.command("midi_open 5"), /^Cannot open MIDI port 5/);
  assert.match(room.command("midi_open"), /^Usage/);
});

Deno.test("a file plays from when it is opened, and no further than Close", async () => {
  using room = startWith({ "a.mid": THREE_NOTES });
  room.run(LISTENER);
  assert.equal(await room.wait(1), "");
  room.run("midi.Open()");
  assert.equal(await room.wait(1), "144 1 9\n144 2 9\n144 3 9");
  room.run(`midi.Open() hook.Add("MIDI", "stop", midi.Close)`);
  assert.equal(await room.wait(1), "144 1 9");
  assert.equal(room.run("print(midi.IsOpened())"), "false");
});

Deno.test("a listener's error costs neither the other listeners nor the next event", async () => {
  using room = startWith({ "a.mid": THREE_NOTES });
  room.run(`hook.Add("MIDI", "broken", function() error("oops") end) ${LISTENER} midi.Open()`);
  assert.equal(await room.wait(1), "144 1 9\n144 2 9\n144 3 9");
  assert.match(room.takeErrors(), /oops/);
});

Deno.test("a system-exclusive message arrives whole up to its limit, through any hook.Call", async () => {
  const dump = (size, ...length) => [0, 0xf0, ...length, ...Array(size - 1).fill(1), 0xf7];
  const file = midiFile([[dump(16_383, 0xff, 0x7f), dump(16_384, 0x81, 0x80, 0)]]);
  using room = startWith({ "dump.mid": file });
  room.run(`require "midi" hook.Add("MIDI", "", function(_, ...) print(select("#", ...)) end)`);
  for (
    const change of ["", "local call = hook.Call function hook.Call(...) return call(...) end"]
  ) {
    room.run(`${change} midi.Open()`);
    assert.equal(await room.wait(0.1), "16384");
    assert.match(room.takeErrors(), /^Dropped a MIDI message of 16385 bytes.*\n$/);
  }
});

Deno.test("midi_play offers a file, and changes to it if a port is open", async () => {
  using folder = folderWith({
    "my song.mid": THREE_NOTES,
    "b.mid": midiFile([[[0, 0xc0, 7]]]),
    "cut.mid": THREE_NOTES.subarray(0, 30),
  });
  using room = startWith();
  const play = (name) => room.command(`midi_play "${folder.join(name)}"`);
  room.run(LISTENER);
  assert.match(play("my song.mid"), /^my song.mid lasts 0:0.\nIt plays when .* port 0$/);
  assert.equal(await room.wait(1), "");
  assert.equal(room.command("midi_open 0"), "Opened MIDI port 0: my song.mid");
  assert.match(play("b.mid"), /Opened MIDI port 1: b.mid$/);
  assert.match(play("cut.mid"), /^Cannot play ".*cut.mid": track 1 is cut short/);
  assert.match(play("none.mid"), /there is no such file$/);
  assert.equal(await room.wait(1), "192 7");
  assert.match(room.fail(`RunConsoleCommand("midi_play", "b.mid")`), /blocked/);
});

Deno.test("`run --midi` gives every event's bytes and time, on simulated time", async () => {
  const expected = [
    [0, 0x90, 60, 100],
    [0.005, 0x90, 60, 0],
    [0.01, 0x81, 61, 64],
    [0.5, 0xa2, 62, 3],
    [0.6, 0xb3, 7, 127],
    [0.6, 0xc4, 9],
    [0.7, 0xd5, 10],
    [5.8, 0xef, 0, 64],
    [605.8, 0xf0, 0x7e, 0x7f, 9, 1, 0xf7],
  ];
  const delays = [0, 1, 1, 98, 10, 0, 10, 60, [0xae, 0x70]];
  const track = expected.map(([, status, ...rest], index) =>
    [delays[index], status, status === 0xf0 ? rest.length : [], rest].flat()
  );
  using folder = folderWith({
    "song.mid": midiFile([[tempo(100, 1), tempo(30, 10)], track]),
    "listen.lua": `require "midi"
      local before = SysTime() midi.Open() local after, first = SysTime()
      hook.Add("MIDI", "", function(time, ...)
        first = first or time
        assert(before <= first and first <= after and time <= SysTime())
        print(util.TableToJSON({ math.Round(time - first, 6), ... }))
      end)`,
  });
  const args = ["run", "listen.lua", "--midi", "song.mid", "--for", "606"];
  const { code, stdout, stderr } = await moonstage(args, { cwd: folder.path });
  assert.deepEqual([code, stderr], [0, ""]);
  assert.deepEqual(stdout.trim().split("\n").map((line) => JSON.parse(line)), expected);
});

Deno.test("listing the machine's ports prints nothing, and a damaged --midi file one line", async () => {
  using folder = folderWith({ "list.lua": `require "midi" midi.GetPorts()`, "bad.mid": "MThd" });
  const run = (...flags) => moonstage(["run", "list.lua", ...flags], { cwd: folder.path });
  const [quiet, damaged] = await Promise.all([run("--for", "3"), run("--midi", "bad.mid")]);
  assert.deepEqual(quiet, { code: 0, stdout: "", stderr: "" });
  assert.notEqual(damaged.code, 0);
  assert.match(damaged.stderr, /^.*Cannot play ".*bad.mid": the file is cut short at byte 4\n$/);
});
