import type { Bodies } from "../../../world/physics/bodies.ts";
import { installSharedSandbox } from "../../shared/sandbox/mod.ts";
import type { Server } from "../server.ts";
import { spreadArrivals } from "./arrivals.ts";
import { installCleanup } from "./cleanup.ts";
import { installDropping } from "./dropping.ts";
import { installDuplicator } from "./duplicator/mod.ts";
import { Dynamics } from "./dynamics.ts";
import { installMaps } from "./maps.ts";
import { installMoveData } from "./move-data.ts";
import { Movement } from "./movement.ts";
import { installProps } from "./props.ts";
import { installRules } from "./rules.ts";
import { installSpawning } from "./spawning.ts";
import { Steering } from "./steering.ts";
import { installUndo } from "./undo.ts";
import { Using } from "./using.ts";

export interface SandboxService {
  /** `bodies.space` has the room, and traces. */
  readonly bodies: Bodies;
  readonly steering: Steering;
  readonly using: Using;
}

/** The room, all that moves in it, and the sandbox gamemode's ways to fill and empty it. */
export function installSandbox(server: Server): SandboxService {
  const shared = installSharedSandbox(server.world.entities);
  const { bodies, cleanupKinds } = shared;
  installMaps(server);
  installProps(server, bodies);
  installDropping(server, bodies);
  installMoveData(server.lua);
  installRules(server);
  installSpawning(server, bodies);
  installUndo(server);
  installCleanup(server, cleanupKinds);
  installDuplicator(server, shared);
  spreadArrivals(bodies.space);

  const dynamics = new Dynamics(server, bodies);
  const using = new Using(server, bodies.space);
  const steering = new Steering(server, bodies.space, using);
  const movement = new Movement(server, bodies, dynamics, steering);
  for (const part of [movement, using, dynamics]) server.ticker.on("physics", () => part.step());
  return { bodies, steering, using };
}
