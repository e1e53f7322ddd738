import { fn, type LuaValue } from "../../../runtime/mod.ts";
import type { Realm } from "../../realm.ts";

/** The engine's events, which become hooks once a script asks with `gameevent.Listen`. */
export class GameEvents {
  readonly #listened = new Set<string>();

  constructor(private readonly realm: Realm) {
    realm.lua.api.library("gameevent", "shared", {
      Listen: fn(
        "event: string",
        "Makes a game event, such as `player_connect`, run the hook of its name.",
        (event) => void this.#listened.add(event),
      ),
    });
  }

  raise(event: string, data: Readonly<Record<string, LuaValue>>): void {
    if (this.#listened.has(event)) this.realm.raise(event, data);
  }
}
