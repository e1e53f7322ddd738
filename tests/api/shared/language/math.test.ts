import assert from "node:assert/strict";
import { assertResults, examples } from "../../../support/luajit.ts";
import { runLua, startServer } from "../../../support/server.ts";

Deno.test("numbers are rounded, limited and moved", () => {
  assertResults(examples`
    math.Round(2.5), math.Round(-2.5), math.Round(1.256, 2), math.Round(1250, -2) --> 3 | -2 | 1.26 | 1300
    math.Truncate(-1.59, 1), math.SnapTo(17, 5), math.Clamp(9, 1, 3), math.Clamp(0/0, 1, 3) --> -1.5 | 15 | 3 | 1
    math.Approach(5, 0, 9), math.ApproachAngle(170, -170, 5), math.NormalizeAngle(540) --> 0 | 175 | -180
    math.Remap(5, 0, 10, 100, 200), math.TimeFraction(2, 6, 3), math.Distance(0, 0, 3, 4) --> 150 | 0.25 | 5
    math.Factorial(5), math.Factorial(-1), math.Factorial(1e99), math.Sign(-3) --> 120 | nil | inf | -1
    math.IntToBin(9), math.BinToInt("101"), math.IsNearlyEqual(0.1 + 0.2, 0.3) --> 001001 | 5 | true
  `);
});

Deno.test("curves take numbers and vectors alike", () => {
  assertResults(examples`
    Lerp(0.25, 4, 8), Lerp(2, 4, 8), Lerp(0.5, Vector(), Vector(2, 4, 6)).y --> 5 | 8 | 2
    Lerp(0.5, nil, 1) --> error: attempt to perform arithmetic on a nil value
    math.QuadraticBezier(0.5, 0, 8, 0), math.CubicBezier(0.5, 0, 8, 8, 0) --> 4 | 6
    math.CHSpline(0.5, 0, 8, 2, 0), math.EaseInOut(0.25, 0.5, 0.5) --> 2 | 0.125
    math.BSplinePoint(0, { Vector(0), Vector(6), Vector(12), Vector(18) }, 1).x --> 6
    math.ease.InQuad(0.5), math.ease.OutCubic(0.5), math.ease.OutBounce(0.5) --> 0.25 | 0.875 | 0.765625
  `);
});

Deno.test("all thirty easings run from 0 to 1", () => {
  const output = runLua(`
    local count = 0
    for _, ease in pairs(math.ease) do
      if ease(0) == 0 and ease(1) == 1 then count = count + 1 end
    end
    print(count)`);
  assert.equal(output, "30");
});

Deno.test("random numbers start from the realm's source of randomness", () => {
  const draw = (seed) => {
    using room = startServer({}, { random: () => seed });
    return room.run("print(math.random(), math.Rand(5, 6))");
  };
  assert.equal(draw(0.25), draw(0.25));
  assert.notEqual(draw(0.25), draw(0.5));
});
