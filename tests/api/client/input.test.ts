import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";

Deno.test("keys and buttons have the game's numbers", async () => {
  using room = startRoom();
  const viewer = await room.join();
  const printed = viewer.run(`
    print(KEY_0, KEY_A, KEY_PAD_0, KEY_SLASH, KEY_SPACE, KEY_UP, KEY_F12, KEY_LAST, MOUSE_LEFT, MOUSE_LAST)
    print(input.GetKeyName(KEY_SLASH), input.GetKeyCode("SPACE"), input.LookupBinding("use"))`);
  assert.equal(printed, "1\t11\t37\t60\t65\t88\t103\t106\t107\t113\n/\t65\te");
});

Deno.test("a key is held from its press until its release or the loss of focus", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`hook.Add("PlayerBindPress", "t", function(_, bind, isDown) print(bind, isDown) end)`);
  const look = `print(input.IsKeyDown(KEY_E), input.IsShiftDown(), system.HasFocus())`;
  for (const code of ["KeyE", "ShiftRight", "", "Unknown"]) {
    viewer.post({ type: "button", code, isDown: true });
  }
  await room.settle();
  assert.equal(viewer.run(look), "+use\ttrue\ntrue\ttrue\ttrue");
  viewer.post({ type: "focus", hasFocus: false });
  await room.settle();
  assert.equal(viewer.run(look), "+use\tfalse\nfalse\tfalse\tfalse");
});
