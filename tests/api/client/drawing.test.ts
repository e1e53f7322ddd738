import assert from "node:assert/strict";
import { LETTER_WIDTH, startRoom, VIEW } from "../../support/client.ts";

/** The commands that some code draws in `HUDPaint`, and what it prints. */
async function paint(source) {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`hook.Add("HUDPaint", "t", function() ${source} end)`);
  const { commands } = viewer.draw();
  assert.equal(viewer.takeErrors(), "");
  return { commands, printed: viewer.takeOutput() };
}

const places = (commands) => commands.map(({ text, x, y }) => [text, x, y]);

Deno.test("DrawModel is what puts an entity on the map", async () => {
  const withDraw = (body) => `AddCSLuaFile() ENT.Type = "anim" function ENT:Draw() ${body} end`;
  using room = startRoom({
    "mods/demo/lua/entities/plain.lua": `AddCSLuaFile() ENT.Type = "anim"`,
    "mods/demo/lua/entities/ghost.lua": withDraw(""),
    "mods/demo/lua/entities/broken.lua": withDraw(`error("cannot draw")`),
    "mods/demo/lua/entities/sign.lua": withDraw(`
      self:DrawModel()
      cam.Start3D2D(self:GetPos(), self:GetAngles(), 1)
      draw.SimpleTextOutlined("Open", "DermaLarge", 0, 0, color_white, 1, 1, 1, color_black)
      cam.End3D2D()`),
  });
  room.run(`
    for _, class in ipairs({ "broken", "plain", "ghost", "sign", "prop_dynamic", "plain" }) do
      last = ents.Create(class) last:SetModel("models/box.mdl") last:Spawn()
    end
    last:SetNoDraw(true)`);
  const viewer = await room.join();
  const { entities, labels, commands } = viewer.draw();
  const classOf = (index) => room.server.world.at(index).className;
  assert.deepEqual(entities.map(classOf), ["player", "plain", "sign", "prop_dynamic"]);
  assert.deepEqual(labels.map(([index, text]) => [classOf(index), text]), [["sign", "Open"]]);
  assert.deepEqual(commands, []);
  viewer.draw();
  assert.equal(viewer.takeErrors().match(/cannot draw/g).length, 1);
});

Deno.test("the hovered entity's overlay text or world tip is the frame's tip", async () => {
  using room = startRoom({
    "mods/demo/lua/entities/crate.lua": `AddCSLuaFile() ENT.Base = "base_gmodentity"`,
  });
  const index = Number(room.run(`
    local crate = ents.Create("crate") crate:SetOverlayText("Fragile") print(crate:EntIndex())`));
  const viewer = await room.join();
  const tipOf = (hovered) => viewer.draw({ ...VIEW, hovered }).tip;
  assert.deepEqual([tipOf(undefined), tipOf(1), tipOf(index)], [undefined, undefined, "Fragile"]);
  viewer.run(`Entity(${index}).Draw = function(self)
    if self:BeingLookedAtByLocalPlayer() then AddWorldTip(nil, "Heavy", nil, nil, self) end
  end`);
  assert.equal(tipOf(index), "Heavy");
});

Deno.test("surface draws boxes and lines in the draw colour", async () => {
  const { commands } = await paint(`
    surface.SetDrawColor(255, 0, 0) surface.DrawRect(1.9, 2, 3, 4)
    surface.SetDrawColor(Color(0, 255, 0, 51)) surface.DrawOutlinedRect(1, 2, 30, 40, 2)
    surface.SetAlphaMultiplier(0.5) surface.DrawLine(1, 2, 3.5, 4)`);
  assert.deepEqual(JSON.parse(JSON.stringify(commands)), [
    { kind: "box", color: "rgb(255 0 0 / 1)", x: 1, y: 2, width: 3, height: 4 },
    { kind: "frame", color: "rgb(0 255 0 / 0.2)", x: 1, y: 2, width: 30, height: 40, thickness: 2 },
    { kind: "line", color: "rgb(0 255 0 / 0.1)", points: [1, 2, 3.5, 4] },
  ]);
});

Deno.test("surface text is measured in its font, and moves the position on", async () => {
  const { commands, printed } = await paint(String.raw`
    surface.CreateFont("Big", { font = 'Evil", x', size = 40, weight = 700, italic = true })
    surface.SetFont("Big") surface.SetTextPos(5, 6) surface.DrawText("ab") surface.DrawText("c")
    print(surface.GetTextSize("abc\nd"))
    surface.SetFont("RetiredFont") print(select(2, surface.GetTextSize("")))`);
  assert.deepEqual(places(commands), [["ab", 5, 6], ["c", 5 + 2 * LETTER_WIDTH, 6]]);
  assert.equal(commands[0].font.css, 'italic 700 33.20px "Evil, x", sans-serif');
  assert.equal(printed, `${3 * LETTER_WIDTH}\t80\n13`);
});

Deno.test("draw aligns text, and lays out lines and tabs", async () => {
  const { commands, printed } = await paint(String.raw`
    print(draw.SimpleText(1234, "DermaLarge", 100, 100, nil, TEXT_ALIGN_CENTER, TEXT_ALIGN_BOTTOM))
    draw.Text({ text = "ab", pos = { 100, 0 }, xalign = TEXT_ALIGN_RIGHT })
    draw.DrawText("a\n\nb\tc", "DermaLarge", 0, 0)`);
  assert.equal(printed, "28\t32");
  assert.deepEqual(places(commands), [["1234", 86, 68], ["ab", 86, 0], ["a", 0, 0], ["b", 0, 64], [
    "c",
    50,
    64,
  ]]);
});

Deno.test("draw rounds boxes no more than they can take", async () => {
  const { commands: [box, wordBox, word], printed } = await paint(`
    draw.RoundedBoxEx(50, 0, 0, 100, 20, Color(0, 0, 0), true, false, true)
    print(draw.WordBox(4, 10, 10, "ab", "DermaLarge", Color(0, 0, 0), Color(1, 1, 1)))`);
  assert.deepEqual(box.radii, [10, 0, 0, 10]);
  assert.deepEqual([printed, wordBox.width, word.x, word.y], ["22\t40", 22, 14, 14]);
});

Deno.test("a texture is a picture from a mod's materials, or plain white", async () => {
  const { commands: [picture, plain] } = await paint(`
    surface.SetTexture(surface.GetTextureID("Demo/my logo")) surface.DrawTexturedRect(0, 0, 1, 1)
    draw.NoTexture() surface.DrawTexturedRectRotated(10, 10, 4, 2, 90)`);
  assert.equal(picture.url, "/content/materials/demo/my%20logo");
  assert.deepEqual([plain.url, plain.x, plain.y, plain.turn], [undefined, 8, 9, -Math.PI / 2]);
});

Deno.test("a frame holds at most 10,000 commands", async () => {
  const { commands } = await paint(`for i = 1, 10001 do surface.DrawRect(0, 0, 1, 1) end`);
  assert.equal(commands.length, 10_000);
});

Deno.test("ScrW, ScrH and ToScreen follow the page's view", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`hook.Add("OnScreenSizeChanged", "t", print)`);
  viewer.draw({ width: 320, height: 200, worldToScreen: [0.5, 0, 0, -0.5, 160, 100] });
  const printed = viewer.run(
    `local at = Vector(20, 40, 9):ToScreen() print(ScrW(), ScrH(), at.x, at.y)`,
  );
  assert.equal(printed, `${VIEW.width}\t${VIEW.height}\t320\t200\n320\t200\t170\t80`);
});
