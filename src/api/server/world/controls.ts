import { isTruthy } from "../../../runtime/mod.ts";
import { Use, UseType } from "../../../world/engine-constants.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Player } from "../../../world/player.ts";
import type { ServerWorld } from "./server-world.ts";

/** Where the use key is in its stroke. */
export type UsePhase = "press" | "hold" | "release";

const USES: Readonly<Record<number, Partial<Record<UsePhase, number>>>> = {
  [UseType.CONTINUOUS]: { press: Use.TOGGLE, hold: Use.TOGGLE },
  [UseType.ONOFF]: { press: Use.ON, release: Use.OFF },
  [UseType.DIRECTIONAL]: { press: Use.SET, hold: Use.SET },
  [UseType.SIMPLE]: { press: Use.ON },
};

/** What a player's keys do. Whoever calls this has checked that the player may. */
export class Controls {
  readonly #changed = new Set<Player>();

  constructor(private readonly world: ServerWorld) {
    world.server.ticker.on("cleanup", () => {
      if (this.#changed.size === 0) return;
      for (const player of this.#changed) player.previousButtons = player.buttons;
      this.#changed.clear();
    });
  }

  /** Sets the `IN_` keys that are held, raising `KeyPress` and `KeyRelease` for each that changed. */
  setButtons(player: Player, buttons: number): void {
    const changes = player.buttons ^ buttons;
    if (changes === 0) return;
    player.buttons = buttons;
    this.#changed.add(player);
    for (let key = 1; key > 0; key <<= 1) {
      if (changes & key) {
        this.world.server.raise(buttons & key ? "KeyPress" : "KeyRelease", player, key);
      }
    }
  }

  /** The use key on an entity within reach: `PlayerUse` may refuse, and its use type says when. */
  use(player: Player, target: Entity, phase: UsePhase): void {
    const { server, inputs } = this.world;
    if (!player.get("isAlive") || !target.isValid) return;
    if (!isTruthy(server.raise("PlayerUse", player, target)[0] ?? true)) return;
    const use = USES[target.useType]?.[phase];
    if (use !== undefined) inputs.use(target, player, player, use, 0);
  }
}
