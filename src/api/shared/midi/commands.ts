import type { Caller, Console } from "../../../console/console.ts";
import type { MidiInput } from "../../../midi/input.ts";

export function addPortCommands(console: Console, input: MidiInput): void {
  console.addCommand({
    name: "midi_ports",
    help: "Lists the MIDI ports.",
    run(_statement, caller): void {
      const ports = input.list();
      if (ports.length === 0) caller.reply("There are no MIDI ports");
      ports.forEach(({ id, name }, number) => {
        caller.reply(`${number}: ${name}${id === input.openPort?.id ? " (open)" : ""}`);
      });
      for (const { problem } of input.sources) if (problem) caller.reply(problem);
    },
  });
  console.addCommand({
    name: "midi_open",
    help: "PORT: Opens a MIDI port by its number, in place of the one that scripts listen to.",
    run({ args: [port = ""] }, caller): void {
      if (/^\d+$/.test(port)) openFor(caller, input, Number(port));
      else caller.reply("Usage: midi_open PORT, with a number from midi_ports");
    },
  });
}

export function openFor(caller: Caller, input: MidiInput, number: number): void {
  try {
    caller.reply(`Opened MIDI port ${number}: ${input.open(number).name}`);
  } catch (error) {
    caller.reply((error as Error).message);
  }
}
