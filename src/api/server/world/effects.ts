import type { Lua } from "../../../runtime/mod.ts";
import { inertAll } from "../../shared/effects/inert-all.ts";

/** The visual effects that only the game's server can start. */
export function installServerEffects({ api }: Lua): void {
  api.globals(
    "server",
    inertAll("Keeps effects from a player who predicted them.", "SuppressHostEvents"),
  );
  api.library("util", "server", inertAll("Draws a trail behind an entity.", "SpriteTrail"));
  api.library("engine", "server", inertAll("Changes the map's lighting.", "LightStyle"));
  api.methods(
    "Player",
    "server",
    inertAll(
      "Changes what the game shows of the player.",
      "DrawWorldModel Flashlight SendHint SuppressHint SetSuppressPickupNotices StopZooming",
      "self: Player, ...args: any",
    ),
  );
}
