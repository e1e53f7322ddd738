import type { Console } from "../../../console/console.ts";
import { Flag, type Variable, type VariableOptions } from "../../../console/variable.ts";

const SETTINGS = {
  enabled: {
    name: "playx_enabled",
    defaultValue: "1",
    help: "Whether screens play for you.",
    flags: Flag.ARCHIVE,
  },
  volume: {
    name: "playx_volume",
    defaultValue: "80",
    help: "Your own volume, from 0 to 100.",
    flags: Flag.ARCHIVE,
    min: 0,
    max: 100,
  },
  uri: {
    name: "playx_uri",
    defaultValue: "",
    help: "What playx_gui_open opens, or a bookmark's keyword.",
  },
  provider: {
    name: "playx_provider",
    defaultValue: "",
    help: "The provider of playx_uri; empty to detect it.",
  },
  start: { name: "playx_start_time", defaultValue: "0:00", help: "Where playx_gui_open starts." },
  lowFramerate: {
    name: "playx_force_low_framerate",
    defaultValue: "0",
    help: "Passed on by playx_gui_open.",
  },
  useJW: { name: "playx_use_jw", defaultValue: "1", help: "Passed on by playx_gui_open." },
  screen: {
    name: "playx_screen",
    defaultValue: "0",
    help: "The screen that your requests name; 0 for none.",
  },
} satisfies Record<string, VariableOptions>;

export type Settings = Readonly<Record<keyof typeof SETTINGS, Variable>>;

export function addSettings(console: Console): Settings {
  const entries = Object.entries(SETTINGS).map(([key, each]) => [key, console.addVariable(each)]);
  return Object.fromEntries(entries);
}
