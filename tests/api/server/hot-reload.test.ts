import assert from "node:assert/strict";
import { startServer } from "../../support/server.ts";

function save(room, path, source) {
  room.folder.write(path, source);
  room.server.mods.rescan();
  room.server.game.hotReload.reloadChanged();
  return room.takeOutput();
}

Deno.test("a saved file runs again, and one with a syntax error leaves the old code", () => {
  using room = startServer({
    "mods/a.lua": "function f() return 1 end",
    "mods/b.lua": "runs = (runs or 0) + 1",
  });
  assert.equal(
    save(room, "mods/a.lua", "function f() return 22 end"),
    "Reloaded file autorun/server/a.lua",
  );
  assert.equal(
    save(room, "mods/a.lua", "function f() return 333"),
    "Kept the old code of file autorun/server/a.lua",
  );
  assert.match(room.takeErrors(), /a\.lua:1: 'end' expected/);
  assert.equal(room.run("print(f(), runs)"), "22\t1");
});

Deno.test("a mod that is dropped in runs", () => {
  using room = startServer();
  assert.equal(
    save(room, "mods/new/lua/autorun/hi.lua", `print("hi")`),
    "hi\nReloaded file autorun/hi.lua",
  );
});

Deno.test("saving any file of an entity gives live ones the new code", () => {
  using room = startServer({
    "mods/m/lua/entities/lamp/init.lua":
      `include("shared.lua") function ENT:OnReloaded() print("reloaded") end`,
    "mods/m/lua/entities/lamp/shared.lua": `ENT.Type = "anim" function ENT:Watts() return 4 end`,
  });
  room.run(`lamp = ents.Create("lamp") lamp:Spawn()`);
  assert.equal(
    save(
      room,
      "mods/m/lua/entities/lamp/shared.lua",
      `ENT.Type = "anim" function ENT:Watts() return 60 end`,
    ),
    "reloaded\nReloaded entity lamp",
  );
  assert.equal(room.run("print(lamp:Watts())"), "60");
});

Deno.test("saving a gamemode's file reloads it into the same table", () => {
  using room = startServer({
    "mods/m/gamemodes/g/gamemode/init.lua":
      `include("rules.lua") function GM:OnReloaded() print(self.Lives) end`,
    "mods/m/gamemodes/g/gamemode/rules.lua": "GM.Lives = 3",
  }, { gamemode: "g" });
  room.run("held = GAMEMODE");
  assert.equal(
    save(room, "mods/m/gamemodes/g/gamemode/rules.lua", "GM.Lives = 10"),
    "10\nReloaded gamemode g",
  );
  assert.equal(room.run("print(held.Lives)"), "10");
});

Deno.test("a reload that raises an error is not called a success", () => {
  const path = "mods/m/lua/entities/lamp.lua";
  using room = startServer({ [path]: `ENT.Type = "anim"`, "mods/a.lua": "a = 1" });
  assert.equal(save(room, path, `ENT.Type = "anim" error("no")`), "Could not reload entity lamp");
  assert.equal(save(room, "mods/a.lua", "error(2)"), "Partly reloaded file autorun/server/a.lua");
});
