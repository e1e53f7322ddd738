import assert from "node:assert/strict";
import { runLua, startServer } from "../../../support/server.ts";

/** Each row is a Lua expression and what it prints. */
function check(rows) {
  using room = startServer();
  for (const [expression, expected] of rows) {
    assert.equal(room.run(`print(${expression})`).replaceAll("\t", ", "), expected, expression);
  }
}

Deno.test("vectors hold 32-bit floats and do arithmetic", () => {
  check([
    ["Vector(0.1).x", "0.10000000149012"],
    ["Vector(1, 2, 3) + Vector('4 5 6')", "5.000000 7.000000 9.000000"],
    ["2 * Vector(1, 2, 3) / Vector(1, 4, 12)", "2.000000 1.000000 0.500000"],
    ["-Vector(0, {}, '2')", "-0.000000 -0.000000 -2.000000"],
    ["Vector(1 / 128, 1e30, 1 / 0)", "0.007812 1000000015047466219876688855040.000000 inf"],
    ["Vector(3, 4, 12):Length(), Vector(3, 4, 12):Length2D()", "13, 5"],
    ["Vector():GetNormalized()", "0.000000 0.000000 0.000000"],
    ["Vector(1, 2, 3) == Vector(1, 2, 3), Vector() == Angle()", "true, false"],
    ["Vector(1, 2, 3)[3], Vector(1, 2, 3)['3'], type(Vector())", "3, nil, Vector"],
    ["Vector(0, -1, 1):Angle()", "315.000 270.000 0.000"],
    ["Vector(5, 5, 5):WithinAABox(Vector(9, 0, 9), Vector(0, 9, 0))", "true"],
  ]);
});

Deno.test("angles give the game's axes, and blend the short way round", () => {
  check([
    ["Angle(0, 90, 0):Forward()", "-0.000000 1.000000 -0.000000"],
    ["Angle():Right().y, Angle():Up().z, Angle(90, 0, 0):Forward().z", "-1, 1, -1"],
    ["LerpAngle(0.25, Angle(0, 170, 0), Angle(0, -170, 0))", "0.000 175.000 0.000"],
    ["Angle(0, 350, 0):SnapTo('y', 45)", "0.000 0.000 0.000"],
    [
      "select(2, LocalToWorld(Vector(), Angle(0, 45, 0), Vector(), Angle(0, 90, 0)))",
      "0.000 135.000 0.000",
    ],
    ["WorldToLocal(Vector(10, 5, 0), Angle(), Vector(10, 0, 0), Angle(0, 90, 0)).x", "5"],
  ]);
});

Deno.test("colours are tables with a metatable, and convert between spaces", () => {
  check([
    ["type(Color(1, 2, 3)), IsColor(Color(1, 2, 3)), IsColor({ r = 1 })", "table, true, false"],
    ["Color(300, -5, '7', 0 / 0)", "255 -5 7 255"],
    [
      "HSVToColor(-240, 1, 1), HSLToColor(0, 1, 0.25), HWBToColor(0, 1, 1)",
      "0 255 0 255, 127 0 0 255, 127 127 127 255",
    ],
    ["ColorToHSV(Color(0, 0, 255))", "240, 1, 1"],
    ["HexToColor('#f80'), Color(255, 136, 0, 1):ToHex()", "255 136 0 255, #ff880001"],
    ["color_black:Lerp(color_white, 0.2)", "51 51 51 255"],
  ]);
  assert.equal(runLua("local c = Color(255, 0, 0, 9) c:AddHue(120) print(c)"), "0 255 0 9");
});

Deno.test("a matrix moves, turns and scales in its own axes", () => {
  const output = runLua(`
    local matrix = Matrix()
    matrix:Translate(Vector(10, 0, 0))
    matrix:Rotate(Angle(0, 90, 0))
    matrix:Scale(Vector(2, 2, 2))
    print(matrix * Vector(1, 0, 0), matrix:GetAngles(), matrix:GetScale().x)
    matrix:Zero()
    print(matrix:Invert(), matrix:GetInverse())`);
  assert.equal(output, "10.000000 2.000000 0.000000\t0.000 90.000 0.000\t2\nfalse\tnil");
});

Deno.test("a wrong operand is named", () => {
  using room = startServer();
  assert.match(
    room.fail("return Vector() + 1"),
    /bad argument #2 to '__add' \(Vector expected, got number\)/,
  );
  assert.match(room.fail("Vector().x = nil"), /number expected, got nil/);
  assert.match(room.fail("Matrix({ {} })"), /four rows of four numbers expected/);
});
