import { Bodies } from "../../../world/physics/bodies.ts";
import { Space } from "../../../world/physics/space.ts";
import type { Entities } from "../entities/mod.ts";
import { installTracing } from "../traces/mod.ts";
import { installBodyMethods } from "./entity-methods.ts";
import { installEnvironment } from "./environment.ts";
import { installModelChecks } from "./models.ts";
import { installPhysicsObject } from "./physics-object.ts";

/** Gives a realm traces and physics objects. Only the server goes on to simulate them. */
export function installPhysics({ realm, world }: Entities): Bodies {
  const bodies = new Bodies(new Space(world));
  installPhysicsObject(realm.lua);
  installBodyMethods(realm.lua, bodies);
  installEnvironment(realm.lua, bodies.environment);
  installModelChecks(realm.lua);
  installTracing(realm, bodies);
  return bodies;
}
