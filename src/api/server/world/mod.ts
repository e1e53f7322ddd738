import { fn } from "../../../runtime/mod.ts";
import type { Server } from "../server.ts";
import { ServerWorld } from "./server-world.ts";

export type WorldService = ServerWorld;

export function installWorld(server: Server): WorldService {
  const world = new ServerWorld(server);
  server.lua.api.library("ents", "server", {
    Create: fn("class: string -> Entity", "Makes an entity.", (name) => world.createEntity(name)),
  });
  return world;
}
