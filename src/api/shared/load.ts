import type { Realm } from "../realm.ts";
import { DEFAULT_GAMEMODE } from "./gamemode.ts";
import { loadOverrides } from "./overrides.ts";

const GAMEMODE_EVENTS = [
  "CreateTeams",
  "PreGamemodeLoaded",
  "OnGamemodeLoaded",
  "PostGamemodeLoaded",
];

/** Addons do much of their loading in these, so a listener gets as long as a file does. */
export const LOADING_EVENTS: ReadonlySet<string> = new Set([
  ...GAMEMODE_EVENTS,
  "Initialize",
  "InitPostEntity",
]);

export function autorunFolders({ name }: Realm): string[] {
  return ["autorun", `autorun/${name}`];
}

/** Runs a realm's scripts in the game's order, through the `Initialize` hook. */
export function loadScripts(realm: Realm, gamemode: string = DEFAULT_GAMEMODE): void {
  realm.gamemodes.prepare(gamemode);
  loadOverrides(realm);
  for (const folder of autorunFolders(realm)) realm.scripts.runFolder(folder);
  realm.gamemodes.loadActive();
  for (const event of GAMEMODE_EVENTS) realm.raise(event);
  realm.gamemodeLoaded.emit();
  realm.raise("Initialize");
}
