import assert from "node:assert/strict";
import { folderWith } from "../tests/support/files.ts";
import { midiFile, NO_DEVICES } from "../tests/support/midi.ts";
import { startServer } from "../tests/support/server.ts";
import { race, ratioRow, type Row } from "./measure.ts";

const EVENTS = 10_000;

/** Each event carries its own number, so the listener counts only those that come in order. */
const SCRIPT = `
  require "midi"
  hook.Add("MIDI", "bench", function(time, command, high, low)
    assert(high * 128 + low == heard)
    heard = heard + 1
  end)
  local highs, lows = {}, {}
  for number = 0, ${
  EVENTS - 1
} do highs[number], lows[number] = math.floor(number / 128), number % 128 end
  function runHooks()
    for number = 0, ${EVENTS - 1} do hook.Run("MIDI", 0, 0x90, highs[number], lows[number]) end
  end`;

/** A burst from a port to a listener, against a script that calls the same listener by itself. */
export default async function (): Promise<Row[]> {
  const burst = Array.from({ length: EVENTS }, (_, number) => [0, 0x90, number >> 7, number & 127]);
  using folder = folderWith({ "burst.mid": midiFile([burst]) });
  using room = startServer({}, { midiFiles: [folder.join("burst.mid")], midiDriver: NO_DEVICES });
  const { lua, ticker } = room.server;
  room.run(SCRIPT);

  const counting = (source: string) => (): void => {
    room.run(`heard = 0 ${source}`);
    ticker.tick();
    assert.deepEqual([lua.globals.get("heard"), room.takeErrors()], [EVENTS, ""]);
  };
  const times = await race([counting("midi.Open()"), counting("runHooks()")], 15);
  return [ratioRow(`A burst of ${EVENTS} MIDI events, against as many hook.Run calls`, times, 2)];
}
