import { fn, type Lua, type LuaValue } from "../../../runtime/mod.ts";
import { Entity } from "../../../world/entity.ts";
import { Player } from "../../../world/player.ts";

/** The helpers that go through each realm's own `Entity:Remove`. */
export function installSafeRemoval(lua: Lua): void {
  const removeSafely = (entity: LuaValue): void => {
    if (entity instanceof Entity && entity.isValid && !(entity instanceof Player)) {
      lua.callMethod(entity, "Remove");
    }
  };
  lua.api.globals("shared", {
    SafeRemoveEntity: fn(
      "entity?: any",
      "Removes an entity, unless it is invalid or a player.",
      removeSafely,
    ),
    SafeRemoveEntityDelayed: fn(
      "entity?: any, seconds: number = 0",
      "Does so after a delay.",
      (entity, seconds) => {
        const remove = lua.api.createFunction(
          fn("", "Removes the entity.", () => removeSafely(entity)),
        );
        lua.callLibrary("timer", "Simple", seconds, remove);
      },
    ),
  });
}
