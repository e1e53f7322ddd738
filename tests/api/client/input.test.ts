import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";

Deno.test("keys and buttons have the game's names", async () => {
  using room = startRoom();
  const viewer = await room.join();
  const printed = viewer.run(`
    for _, button in ipairs({ KEY_0, KEY_A, KEY_SLASH, KEY_UP, KEY_F12, MOUSE_LEFT, MOUSE_LAST }) do
      Msg(input.GetKeyName(button), " ")
    end
    print(input.GetKeyCode("SPACE") == KEY_SPACE, input.LookupBinding("use"))`);
  assert.equal(printed, "0 a / UPARROW F12 MOUSE1 MWHEELDOWN true\te");
});

Deno.test("the server hears a viewer's buttons", async () => {
  using room = startRoom();
  const viewer = await room.join();
  room.run(`
    hook.Add("PlayerButtonDown", "t", function(_, button) print("down", button == KEY_G) end)
    hook.Add("PlayerButtonUp", "t", function(_, button) print("up", button == KEY_G) end)`);
  for (const isDown of [true, true, false]) viewer.post({ type: "button", code: "KeyG", isDown });
  assert.equal(await room.settle(), "down\ttrue\nup\ttrue");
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
