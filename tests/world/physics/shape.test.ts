import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Angle } from "../../../src/world/angle.ts";
import { Box } from "../../../src/world/box.ts";
import { Solid } from "../../../src/world/engine-constants.ts";
import { Shape } from "../../../src/world/physics/shape.ts";
import { Space } from "../../../src/world/physics/space.ts";
import { Pose } from "../../../src/world/pose.ts";
import { Vector } from "../../../src/world/vector.ts";
import { World } from "../../../src/world/world.ts";

const triple = (min, max) => fc.tuple(...Array(3).fill(fc.integer({ min, max })));
const vector = (min, max) => triple(min, max).map((parts) => new Vector(...parts));
const box = vector(1, 60).map((half) => new Box(half.times(-1), half));
const angles = triple(-180, 180).map((parts) => new Angle(...parts));
const pose = fc.tuple(vector(-100, 100), angles).map((parts) => new Pose(...parts));

Deno.test("a ray's hit lies on the turned box, with nothing of it before", async () => {
  await fc.assert(
    fc.property(box, pose, vector(-300, 300), vector(-60, 60), (box, pose, start, aim) => {
      const delta = pose.position.plus(aim).minus(start);
      const hit = Shape.point(start).sweep(delta, Shape.turned(box, pose));
      const localAt = (share) => pose.pointToLocal(start.plus(delta.times(share)));
      const core = new Box(
        box.mins.plus(new Vector(.1, .1, .1)),
        box.maxs.minus(new Vector(.1, .1, .1)),
      );
      if (hit) {
        assert.ok(box.nearestTo(localAt(hit.fraction)).distanceTo(localAt(hit.fraction)) < .01);
      }
      if (hit?.startsInside) return;
      for (let step = 0; step <= 50; step++) {
        assert.ok(!core.contains(localAt((hit?.fraction ?? 1) * step / 50)));
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

Deno.test("a box that is swept at another stops against it, and can leave again", async () => {
  await fc.assert(
    fc.property(box, box, pose, vector(300, 400), (hull, box, pose, start) => {
      const [mover, target] = [Shape.aligned(hull, start), Shape.turned(box, pose)];
      const delta = pose.position.minus(start);
      const stopped = mover.movedBy(delta.times(mover.sweep(delta, target).fraction));
      assert.ok(stopped.touches(target, 0.01) && !stopped.touches(target, -0.01));
      assert.equal(stopped.sweep(delta, target).startsInside, false);
      assert.equal(stopped.sweep(delta.times(-1), target), undefined);
    }),
    { seed: 4, numRuns: 300 },
  );
});

Deno.test("the grid finds what a search of everything would, after moves and removals", async () => {
  const change = fc.record({
    at: fc.nat(9),
    position: vector(-900, 900),
    half: vector(1, 900),
    goes: fc.boolean(),
  });
  await fc.assert(
    fc.property(
      fc.array(change, { maxLength: 30 }),
      vector(-700, 700),
      vector(-700, 700),
      (changes, a, b) => {
        const world = new World();
        const space = new Space(world);
        const entities = Array.from({ length: 10 }, () => world.create("thing"));
        const area = new Box(a, b);
        for (const { at, position, half, goes } of changes) {
          if (goes && at > 6) world.remove(entities[at]);
          entities[at].set("solid", Solid.BBOX);
          entities[at].bounds = new Box(half.times(-1), half);
          entities[at].position = position;
          const expected = entities.filter((each) =>
            each.isValid && each.get("solid") && each.worldBounds.overlaps(area)
          );
          const indices = (list) => list.map(({ index }) => index).sort();
          assert.deepEqual(
            indices(space.things.near(area).map(({ entity }) => entity)),
            indices(expected),
          );
        }
      },
    ),
    { seed: 4, numRuns: 100 },
  );
});
