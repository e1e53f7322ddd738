import type { Realm } from "../realm.ts";
import { DEFAULT_GAMEMODE } from "./gamemode.ts";

const GAMEMODE_EVENTS = [
  "CreateTeams",
  "PreGamemodeLoaded",
  "OnGamemodeLoaded",
  "PostGamemodeLoaded",
];

export function autorunFolders({ name }: Realm): string[] {
  return ["autorun", `autorun/${name}`];
}

/** Runs a realm's scripts in the game's order, through the `Initialize` hook. */
export function loadScripts(realm: Realm, gamemode: string = DEFAULT_GAMEMODE): void {
  realm.gamemodes.prepare(gamemode);
  for (const folder of autorunFolders(realm)) realm.scripts.runFolder(folder);
  realm.gamemodes.loadActive();
  for (const event of GAMEMODE_EVENTS) realm.raise(event);
  realm.gamemodeLoaded.emit();
  realm.raise("Initialize");
}
