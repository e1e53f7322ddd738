import { TICK_INTERVAL } from "../../../hooks/ticker.ts";
import { fn, type LuaValue } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Entities } from "./entities.ts";

const SERVER_INTERVAL = 0.2;

/** Runs `ENT:Think`. Entities wait in a list for their tick, so a tick visits only those due. */
export function installThink(entities: Entities): void {
  const { realm, world, classes } = entities;
  const { ticker, lua } = realm;
  const defaultTicks = realm.name === "server" ? Math.round(SERVER_INTERVAL / TICK_INTERVAL) : 1;
  const idleThink: LuaValue = classes.member("base_entity", "Think");
  const dueTicks = new Map<Entity, number>();
  const waiting = new Map<number, Set<Entity>>();

  function cancel(entity: Entity): void {
    const tick = dueTicks.get(entity);
    if (tick === undefined) return;
    const others = waiting.get(tick);
    if (others?.delete(entity) && others.size === 0) waiting.delete(tick);
    dueTicks.delete(entity);
  }

  function schedule(entity: Entity, wanted: number): void {
    cancel(entity);
    if (entity.isRemoved || !classes.has(entity.className)) return;
    const tick = wanted > ticker.count ? wanted : ticker.count + 1;
    dueTicks.set(entity, tick);
    waiting.set(tick, (waiting.get(tick) ?? new Set<Entity>()).add(entity));
  }

  function think(entity: Entity): void {
    dueTicks.delete(entity);
    if (entity.isMarkedForRemoval) return;
    const isIdle = entities.member(entity, "Think") === idleThink;
    const keepsOwnTime = !isIdle && entities.call(entity, "Think")[0] === true;
    if (!keepsOwnTime || !dueTicks.has(entity)) schedule(entity, ticker.count + defaultTicks);
  }

  world.spawned.listen((entity) => {
    if (!dueTicks.has(entity)) schedule(entity, 0);
  });
  world.removed.listen(cancel);
  ticker.on("think", () => {
    waiting.get(ticker.count)?.forEach(think);
    waiting.delete(ticker.count);
  });

  const help = "Sets the `CurTime` of the next `Think`, which has to return true to keep it.";
  const nextThink = fn(
    "self: Entity, time: number",
    help,
    (self, time) => schedule(self, Math.round(time / TICK_INTERVAL)),
  );
  const ignored = fn("self: Entity, time: number", help, () => {});
  // Shared scripts call `NextThink` on the client too, where it has no say.
  lua.api.methods("Entity", "shared", { NextThink: realm.name === "server" ? nextThink : ignored });
  lua.api.methods("Entity", "client", { SetNextClientThink: nextThink });
}
