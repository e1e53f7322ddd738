import assert from "node:assert/strict";
import { startRoom } from "../../../support/client.ts";

const FILES = {
  "mods/demo/lua/entities/lamp.lua": `
    AddCSLuaFile()
    ENT.Type = "anim"
    function ENT:SetupDataTables()
      self:NetworkVar("Int", 0, "Level")
      self:NetworkVar("Entity", 0, "Partner")
      self:SetLevel(1)
    end
    if SERVER then return end
    function ENT:Initialize()
      print("Initialize", self:GetLevel(), IsValid(self:GetPartner()), self:GetPos().z)
      self:NetworkVarNotify("Level", function(_, name, old, new) print(name, old, new) end)
    end
    function ENT:OnRemove() print("OnRemove", self:GetLevel()) end`,
  "mods/demo/lua/entities/logic.lua": `ENT.Type = "point"`,
  "mods/demo/lua/entities/beacon.lua": `
    ENT.Type = "point" function ENT:UpdateTransmitState() return TRANSMIT_ALWAYS end`,
  "mods/demo/lua/entities/hidden.lua": `
    ENT.Type = "anim" function ENT:UpdateTransmitState() return TRANSMIT_NEVER end`,
};

const SPAWN_LAMP = `
  lamp = ents.Create("lamp") lamp:SetPos(Vector(0, 0, 8)) lamp:Spawn() lamp:SetLevel(5)
  prop = ents.Create("prop_dynamic") prop:Spawn() lamp:SetPartner(prop)`;

Deno.test("an entity lives on the client from Initialize to OnRemove, with its variables", async () => {
  using room = startRoom(FILES);
  const early = await room.join();
  room.run(SPAWN_LAMP);
  const late = await room.join();
  room.run(`lamp:SetLevel(6)`);
  await room.settle();
  room.run(`lamp:Remove()`);
  await room.settle();
  for (const viewer of [early, late]) {
    assert.equal(viewer.takeErrors(), "");
    assert.equal(viewer.takeOutput(), "Initialize\t5\ttrue\t8\nLevel\t5\t6\nOnRemove\t6");
    assert.equal(viewer.run(`print(#ents.FindByClass("lamp"))`), "0");
  }
});

Deno.test("NW and global values arrive, and globals are there while scripts load", async () => {
  using room = startRoom({
    "mods/demo/lua/autorun/client/read.lua": `print(GetGlobalString("motto"))`,
  });
  room.run(`SetGlobalString("motto", "early")`);
  const viewer = await room.join();
  room.run(String.raw`
    local player = Entity(1)
    player:SetNWString("bytes", "\255é") player:SetNW2Vector("home", Vector(0.1, 2, 3))
    player:SetNWFloat("endless", 1 / 0) player:SetUserGroup("admin") SetGlobalEntity("host", player)`);
  await room.settle();
  const printed = viewer.run(String.raw`
    local player = GetGlobalEntity("host")
    print(player:GetNWString("bytes") == "\255é", player:GetNW2Vector("home") == Vector(0.1, 2, 3),
      player:GetNWFloat("endless"), player:IsAdmin())`);
  assert.equal(printed, "early\ntrue\ttrue\tinf\ttrue");
});

Deno.test("point entities stay on the server, unless UpdateTransmitState says otherwise", async () => {
  using room = startRoom(FILES);
  const viewer = await room.join();
  room.run(
    `for _, class in ipairs({ "logic", "beacon", "hidden" }) do ents.Create(class):Spawn() end`,
  );
  await room.settle();
  const classes = viewer.client.world.all.map(({ className }) => className);
  assert.deepEqual(classes, ["worldspawn", "player", "beacon"]);
});

Deno.test("a point entity is sent once it becomes a parent", async () => {
  using room = startRoom(FILES);
  const viewer = await room.join();
  room.run(`anchor = ents.Create("logic") anchor:SetPos(Vector(100, 0, 0)) anchor:Spawn()`);
  await room.settle();
  room.run(
    `local child = ents.Create("prop_dynamic") child:SetPos(Vector(110, 0, 0)) child:SetParent(anchor)`,
  );
  await room.settle();
  assert.equal(viewer.run(`print(ents.FindByClass("prop_dynamic")[1]:GetPos().x)`), "110");
});

Deno.test("entities at rest send nothing, and a change sends only itself", async () => {
  using room = startRoom();
  room.run(`for i = 1, 1000 do prop = ents.Create("prop_dynamic") prop:Spawn() end`);
  const viewer = await room.join();
  await room.wait(1);
  viewer.received.length = 0;
  await room.wait(5);
  assert.deepEqual(viewer.received, []);
  room.run(`for i = 1, 100 do prop:SetHealth(i) end`);
  await room.settle();
  const [{ entities: { names, changed } }] = viewer.received;
  assert.deepEqual([viewer.received.length, names, changed[0].slice(1)], [1, ["health"], [0, 100]]);
});

Deno.test("a net message never overtakes the entity that it names, in a small room", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`net.Receive("new", function() Msg(IsValid(net.ReadEntity())) end)`);
  room.run(`util.AddNetworkString("new") timer.Create("t", 0, 5, function()
    net.Start("new") net.WriteEntity(ents.Create("prop_dynamic")) net.Broadcast()
  end)`);
  await room.settle();
  assert.equal(viewer.takeOutput().replaceAll("\n", ""), "true".repeat(5));
});

Deno.test("a larger room gets fewer updates, and those who join together share a snapshot", async () => {
  async function updatesInThreeSeconds(size) {
    using room = startRoom();
    const viewers = Array.from({ length: size }, () => room.connect());
    for (const viewer of viewers) viewer.send({ type: "world.watch" });
    room.run(`hook.Add("Tick", "t", function() Entity(1):SetHealth(engine.TickCount()) end)`);
    await room.wait(3);
    const snapshots = viewers.map((viewer) => viewer.takeReceived("world.snapshot")[0].tick);
    assert.equal(new Set(snapshots).size, 1);
    return viewers[0].takeReceived("world.update").length;
  }
  assert.equal(await updatesInThreeSeconds(2), 66);
  assert.equal(await updatesInThreeSeconds(150), 19);
});

Deno.test("a replicated variable follows the server, and the client cannot set it", async () => {
  using room = startRoom({
    "mods/demo/lua/autorun/limit.lua": `
      limit = CreateConVar("demo_limit", "1", FCVAR_REPLICATED)
      CreateConVar("demo_local", "1")
      if CLIENT then cvars.AddChangeCallback("demo_limit", print) end`,
  });
  room.command("demo_limit 2; demo_local 2");
  const viewer = await room.join();
  assert.equal(viewer.run(`print(limit:GetInt(), GetConVarNumber("demo_local"))`), "2\t1");
  room.command("demo_limit 3; hostname Club");
  viewer.type("demo_limit 9");
  await room.settle();
  assert.deepEqual(viewer.run(`print(limit:GetInt(), GetHostName())`).split("\n").sort(), [
    "3\tClub",
    'Only the server can change "demo_limit"',
    "demo_limit\t2\t3",
  ]);
});

Deno.test("the game's own variables are in the realms where addons read them", async () => {
  using room = startRoom({});
  room.command("gmod_language fr; sv_friction 2");
  const viewer = await room.join();
  const read = `print(GetConVar("gmod_language"):GetString(), GetConVar("sv_friction"):GetInt())`;
  assert.deepEqual([room.run(read), viewer.run(read)], ["fr\t2", "en\t2"]);
  viewer.type("gmod_language de");
  await room.settle();
  assert.equal(
    room.run(`print(Entity(1):GetInfo("gmod_language"), Entity(1):GetInfo("cl_playercolor"))`),
    "de\t0.24 0.34 0.41",
  );
});

Deno.test("an addon's entities count toward the sandbox's other limits", async () => {
  using room = startRoom({});
  await room.join();
  const spawned = room.run(`
    local player = Entity(1)
    while player:CheckLimit("lamps") do player:AddCount("lamps", ents.Create("prop_physics")) end
    print(player:GetCount("lamps"))`);
  assert.equal(spawned, "3");
});

Deno.test("scripts may set the sandbox's variables, but not the engine's", () => {
  using room = startRoom({});
  const names = ["sbox_maxprops", "sbox_godmode", "sbox_weapons", "sv_friction"];
  const isSet = (name) => room.run(`print((pcall(function() GetConVar("${name}"):SetInt(1) end)))`);
  assert.deepEqual(names.map(isSet), ["true", "true", "true", "false"]);
});
