import { resolve } from "node:path";
import type { ServerOptions } from "../api/server/server.ts";
import { statOf } from "../storage/disk.ts";
import { UsageError } from "./command.ts";

/** The flags of every command that runs a server. */
export const SERVER_FLAGS = {
  root: { type: "string" },
  addon: { type: "string", multiple: true },
  exec: { type: "string", multiple: true },
  gamemode: { type: "string" },
  map: { type: "string" },
  midi: { type: "string", multiple: true },
} as const;

export const SERVER_FLAGS_HELP = `  --addon DIR      Mount one more addon. Repeatable.
  --exec CMD       Run a console command after loading. Repeatable.
  --gamemode NAME  Load this gamemode from the mods.
  --map NAME       Load the entities of maps/NAME.vmf.
  --midi FILE      Offer a Standard MIDI File as a port. Repeatable.`;

interface ServerFlags {
  readonly addon?: string[];
  readonly gamemode?: string;
  readonly map?: string;
  readonly midi?: string[];
}

export function serverOptionsFrom(
  root: string,
  flags: ServerFlags,
): Omit<ServerOptions, "clock" | "output"> {
  return {
    root: existing("folder", root),
    addons: flags.addon?.map((path) => existing("folder", path)),
    gamemode: flags.gamemode?.toLowerCase(),
    map: flags.map,
    midiFiles: flags.midi?.map((path) => existing("file", path)),
  };
}

/** The absolute form of a path that the user gave. */
export function existing(kind: "file" | "folder", path: string): string {
  const stats = statOf(path);
  if (!stats) throw new UsageError(`Cannot find the ${kind} "${path}"`);
  if (stats.isDirectory !== (kind === "folder")) {
    throw new UsageError(`"${path}" is not a ${kind}`);
  }
  return resolve(path);
}
