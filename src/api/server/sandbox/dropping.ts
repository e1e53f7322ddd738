/** Putting an entity down: on what is below it, or where a player points. */

import { ArgumentError, fn, isTruthy } from "../../../runtime/mod.ts";
import { Angle } from "../../../world/angle.ts";
import { Entity } from "../../../world/entity.ts";
import type { Bodies } from "../../../world/physics/bodies.ts";
import { entitiesCollide } from "../../../world/physics/collision-rules.ts";
import { Shape } from "../../../world/physics/shape.ts";
import { Vector } from "../../../world/vector.ts";
import type { Server } from "../server.ts";

const MAX_DROP = 256;
const SPAWN_CLEARANCE = 10;

export function installDropping({ lua, world }: Server, bodies: Bodies): void {
  const { space } = bodies;

  function dropToFloor(entity: Entity): void {
    const shape = Shape.of(entity);
    const fall = new Vector(0, 0, -MAX_DROP);
    const hit = space.sweep(shape, fall, { stopsAt: (other) => entitiesCollide(entity, other) });
    if (hit && !hit.startsInside) entity.position = entity.position.plus(fall.times(hit.fraction));
  }

  lua.api.methods("Entity", "server", {
    DropToFloor: fn("self: Entity", "Lowers it onto what is within 256 units below.", dropToFloor),
  });
  lua.api.define("base_entity:", () => world.entities.classes.tableOf("base_entity")!, "server", {
    SpawnFunction: fn(
      "class?: any, player: Player, trace: table, className: string -> Entity?",
      "Places a new entity where the trace hit, facing the player, and lets it down.",
      (_, player, trace, className) => {
        if (!isTruthy(trace.get("Hit"))) return undefined;
        const [point, normal] = [trace.get("HitPos"), trace.get("HitNormal")];
        if (!(point instanceof Vector && normal instanceof Vector)) {
          throw new ArgumentError(3, "a trace with HitPos and HitNormal expected");
        }
        const [entity] = lua.callLibrary("ents", "Create", className);
        if (!(entity instanceof Entity) || !entity.isValid) return undefined;

        lua.callMethod(entity, "SetCreator", player);
        lua.callMethod(entity, "SetPos", point.plus(normal.times(SPAWN_CLEARANCE)));
        entity.angles = new Angle(0, player.eyeAngles.yaw + 180, 0);
        for (const step of ["Spawn", "Activate"]) lua.callMethod(entity, step);
        const body = bodies.of(entity);
        const willFall = body?.isAwake && body.properties.hasGravity;
        if (!willFall) lua.callMethod(entity, "DropToFloor");
        return entity;
      },
    ),
  });
}
