import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Box } from "../../../src/world/box.ts";
import { Grid } from "../../../src/world/physics/grid.ts";
import { Vector } from "../../../src/world/vector.ts";
import { World } from "../../../src/world/world.ts";

Deno.test("the quick test for open floor never passes over what a full search finds", async () => {
  const coordinate = fc.integer({ min: -400, max: 400 });
  const point = fc.tuple(coordinate, coordinate).map(([x, y]) => new Vector(x, y));
  const size = fc.integer({ min: 1, max: 150 });
  const cube = (half) => new Box(new Vector(-half, -half, -half), new Vector(half, half, half));
  const answers = new Set();
  await fc.assert(
    fc.property(point, size, point, size, (position, half, at, reach) => {
      const [grid, crate] = [new Grid(() => true), new World().create("prop_physics")];
      Object.assign(crate, { position, bounds: cube(half) });
      grid.invalidate(crate);
      const isClear = grid.isClearAround(at, reach);
      answers.add(isClear);
      if (isClear) {
        assert.deepEqual(grid.near(cube(reach).transformed((each) => each.plus(at))), []);
      }
    }),
    { seed: 8, numRuns: 1000 },
  );
  assert.equal(answers.size, 2);
});
