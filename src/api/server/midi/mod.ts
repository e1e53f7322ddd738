/** The server's ports: the files that the host offers, and then the machine's devices. */

import type { Caller } from "../../../console/console.ts";
import { FatalError } from "../../../console/fatal-error.ts";
import { formatTime } from "../../../media/time-text.ts";
import { SYSTEM_DRIVER } from "../../../midi/devices/driver.ts";
import { DevicePorts } from "../../../midi/devices/ports.ts";
import { type FilePort, FilePorts } from "../../../midi/file/ports.ts";
import { MidiInput } from "../../../midi/input.ts";
import { openFor } from "../../shared/midi/commands.ts";
import { MidiModule } from "../../shared/midi/mod.ts";
import type { Server } from "../server.ts";

export type MidiService = MidiInput;

/** The driver doesn't tell when a device comes or goes, so it is asked: about once a second. */
const TICKS_PER_SCAN = 64;

export function installMidi(server: Server): MidiService {
  const { clock, ticker, options } = server;
  const files = new FilePorts(clock);
  const devices = new DevicePorts(options.midiDriver ?? SYSTEM_DRIVER, clock);
  const input = new MidiInput([files, devices]);
  new MidiModule(server, input);
  try {
    for (const path of options.midiFiles ?? []) files.offer(path);
  } catch (error) {
    throw new FatalError((error as Error).message);
  }

  function play(path: string, caller: Caller): void {
    let port: FilePort;
    try {
      port = files.offer(path);
    } catch (error) {
      return caller.reply((error as Error).message);
    }
    const number = files.list().indexOf(port);
    caller.reply(`${port.name} lasts ${formatTime(port.sequence.seconds)}`);
    // A script may open a port on hearing of the new one.
    input.refresh();
    if (!input.openPort) caller.reply(`It plays when a script, or midi_open, opens port ${number}`);
    else openFor(caller, input, number);
  }

  server.console.addCommand({
    name: "midi_play",
    help: "FILE: Offers a Standard MIDI File as a port, and changes to it if a port is open.",
    // It reads any path on the host.
    isBlockedToScripts: true,
    run({ args, argText }, caller): void {
      if (args.length === 0) caller.reply("Usage: midi_play FILE.mid");
      else play(args.length === 1 ? args[0] : argText, caller);
    },
  });
  ticker.on("input", () => {
    if (input.isInUse && ticker.count % TICKS_PER_SCAN === 0) input.refresh();
  });
  server.closing.listen(() => devices.close());
  return input;
}
