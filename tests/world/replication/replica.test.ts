import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Angle } from "../../../src/world/angle.ts";
import { Entity } from "../../../src/world/entity.ts";
import { EntityFeed } from "../../../src/world/replication/entity-feed.ts";
import { Replica } from "../../../src/world/replication/replica.ts";
import { Vector } from "../../../src/world/vector.ts";
import { World } from "../../../src/world/world.ts";

const FIELDS = ["nw:a", "nw:__proto__", "dt:Int:0", "global:g"];
const float = fc.float().map((value) => value + 0);
const value = fc.oneof(
  fc.constant(undefined),
  fc.boolean(),
  fc.double().map((number) => number + 0),
  fc.string({ unit: "binary" }),
  fc.tuple(float, float, float).map((parts) => new Vector(...parts)),
  fc.tuple(float, float, float).map((parts) => new Angle(...parts)),
);
const action = fc.record({
  kind: fc.constantFrom(
    "create",
    "create",
    "remove",
    "set",
    "set",
    "link",
    "health",
    "send",
    "join",
  ),
  target: fc.nat(),
  other: fc.nat(),
  field: fc.constantFrom(...FIELDS),
  value,
});

function describe(world) {
  const shown = (each) => each instanceof Entity ? `entity ${each.index}` : each;
  return world.all.map((entity) => [
    entity.index,
    entity.className,
    ...[...FIELDS, "health"].map((field) => shown(entity.get(field))),
  ]);
}

Deno.test("replicas match the world after any changes, whenever they join", async () => {
  await fc.assert(
    fc.property(fc.array(action, { size: "medium" }), (actions) => {
      const world = new World();
      world.maxPlayers = 100;
      const feed = new EntityFeed(world);
      const replicas = [];
      function send(type, entities) {
        const encoded = JSON.stringify({ type, tick: 0, entities });
        for (const replica of replicas) replica.apply(JSON.parse(encoded));
      }
      for (const { kind, target, other, field, value } of [...actions, { kind: "join" }]) {
        const [entity, second] = [target, other].map((at) => world.all[at % world.count]);
        if (kind === "create") world.create(["player", "lamp"][other % 2]);
        if (kind === "remove") world.remove(entity);
        if (kind === "set") entity.set(field, value);
        if (kind === "link") entity.set(field, second);
        if (kind === "health") entity.set("health", other % 3);
        if (kind !== "send" && kind !== "join") continue;
        send("world.update", feed.takeChanges());
        if (kind === "join") {
          replicas.push(new Replica());
          send("world.snapshot", feed.snapshot());
        }
        for (const replica of replicas) assert.deepEqual(describe(replica.world), describe(world));
      }
    }),
    { seed: 20261221, numRuns: 300 },
  );
});

Deno.test("a child follows its parent in a replica, which may have come after it", () => {
  const world = new World();
  const feed = new EntityFeed(world);
  const [child, parent] = [world.create("child"), world.create("parent")];
  child.position = new Vector(10, 0, 0);
  child.setParent(parent);
  parent.angles = new Angle(0, 90, 0);
  feed.takeChanges();
  const replica = new Replica();
  replica.apply({ type: "world.snapshot", tick: 0, entities: feed.snapshot() });
  assert.equal(Math.round(replica.world.at(child.index).position.y), 10);
  world.remove(parent);
  replica.apply({ type: "world.update", tick: 1, entities: feed.takeChanges() });
  assert.deepEqual(replica.world.at(child.index).position.toArray().map(Math.abs), [0, 10, 0]);
});
