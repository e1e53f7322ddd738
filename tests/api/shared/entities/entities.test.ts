import assert from "node:assert/strict";
import { runLua, startServer } from "../../../support/server.ts";

/** A server with the class `thing`, whose methods are given. */
function withThing(methods = "") {
  return startServer({ "mods/things/lua/entities/thing.lua": `ENT.Type = "anim"\n${methods}` });
}

Deno.test("an entity's life runs its methods and hooks in order, and it goes at the tick's end", async () => {
  using room = withThing(`
    function ENT:SetupDataTables() print("SetupDataTables") end
    function ENT:Initialize() print("Initialize") end
    function ENT:OnRemove() print("OnRemove", IsValid(self)) end`);
  const output = room.run(`
    for _, event in ipairs({ "OnEntityCreated", "EntityRemoved" }) do hook.Add(event, "test", function() print(event) end) end
    thing = ents.Create("thing")
    thing:Spawn()
    thing:CallOnRemove("note", function(_, word) print(word) end, "CallOnRemove")
    thing:Remove()
    print(IsValid(thing), thing:IsMarkedForDeletion())`);
  assert.equal(output, "OnEntityCreated\nSetupDataTables\nInitialize\ntrue\ttrue");
  assert.equal(await room.wait(0.015), "CallOnRemove\nEntityRemoved\nOnRemove\ttrue");
  assert.equal(
    room.run("print(IsValid(thing), thing == NULL, thing.Type, thing)"),
    "false\ttrue\tnil\t[NULL Entity]",
  );
});

Deno.test("NULL drops writes and refuses engine methods, and the world is not valid", () => {
  using room = startServer();
  assert.equal(
    room.run("NULL.x = 1 print(NULL.x, NULL:IsPlayer(), Entity(77) == NULL)"),
    "nil\tfalse\ttrue",
  );
  assert.equal(
    room.run("print(Entity(0), IsValid(game.GetWorld()))"),
    "Entity [0][worldspawn]\tfalse",
  );
  assert.match(room.fail("NULL:GetPos()"), /test\.lua:1: Tried to use a NULL entity!/);
});

Deno.test("an unknown class and the entity limit give NULL and a warning", () => {
  using room = withThing();
  assert.match(
    room.fail(`assert(ents.Create("nothing") == NULL)`),
    /^Attempted to create unknown entity type nothing!\n$/,
  );
  room.command("sv_maxentities 2");
  assert.match(
    room.fail(`for i = 1, 3 do print(IsValid(ents.Create("thing"))) end`),
    /2 entities already \(sv_maxentities\)/,
  );
  assert.equal(room.takeOutput(), "true\ntrue\nfalse");
});

Deno.test("engine methods come before a class's own, and the metatable can be extended", () => {
  using room = withThing(`function ENT:GetClass() return "shadow" end`);
  const output = room.run(`
    FindMetaTable("Entity").Shout = function(self) return self:GetClass():upper() end
    print(ents.Create("thing"):Shout(), moonstage.AddPlayer("Ann"):Shout())`);
  assert.equal(output, "THING\tPLAYER");
});

Deno.test("Think runs five times a second, or at NextThink if it returns true", async () => {
  using room = withThing(`
    function ENT:Think()
      self.count = (self.count or 0) + 1
      self:NextThink(CurTime())
      return self.isEager
    end`);
  room.run(`
    lazy, eager, unspawned = ents.Create("thing"), ents.Create("thing"), ents.Create("thing")
    eager.isEager = true
    lazy:Spawn()
    eager:Spawn()`);
  await room.wait(0.9);
  assert.equal(room.run("print(lazy.count, eager.count, unspawned.count)"), "5\t60\tnil");
});

Deno.test("one entity's error stops neither the others nor its own next Think", async () => {
  using room = withThing(
    `function ENT:Think() count = (count or 0) + 1 assert(not self.isBroken, "broken") end`,
  );
  room.run(
    `for i = 1, 2 do local thing = ents.Create("thing") thing.isBroken = i == 1 thing:Spawn() end`,
  );
  await room.wait(0.3);
  assert.match(room.takeErrors(), /broken/);
  assert.equal(room.run("print(count)"), "4");
});

Deno.test("a child follows its parent and is removed with it", async () => {
  using room = withThing();
  const output = room.run(`
    parent, child = ents.Create("thing"), ents.Create("thing")
    child:SetPos(Vector(10, 0, 0))
    child:SetParent(parent)
    parent:SetPos(Vector(100, 0, 0))
    parent:SetAngles(Angle(0, 90, 0))
    print(child:GetPos(), child:GetAngles(), child:GetLocalPos().x, #parent:GetChildren())`);
  assert.equal(output, "100.000000 10.000000 0.000000\t0.000 90.000 0.000\t10\t1");
  assert.match(
    room.fail("parent:SetParent(child)"),
    /Cannot parent an entity to itself or to its own child/,
  );
  room.run("parent:Remove()");
  await room.wait(0.015);
  assert.equal(room.run("print(IsValid(child))"), "false");
});

Deno.test("a position is copied in and out, and a broken one is ignored", () => {
  using room = withThing();
  room.run(
    `thing = ents.Create("thing") local at = Vector(1, 0, 0) thing:SetPos(at) at.x = 2 thing:GetPos().x = 3`,
  );
  assert.match(room.fail("thing:SetPos(Vector(0 / 0, 0, 0))"), /Ignoring the position nan/);
  assert.equal(room.run("print(thing:GetPos().x)"), "1");
});

Deno.test("searches go by an entity's box, class and name", () => {
  const output = runLua(`
    local plank = ents.Create("prop_dynamic")
    plank:SetModel("models/hunter/blocks/cube025x4x025.mdl")
    plank:SetName("Plank_1")
    local function near(x, y) return #ents.FindInSphere(Vector(x, y, 0), 10) end
    print(near(0, 100), near(100, 0))
    plank:SetAngles(Angle(0, 90, 0))
    print(near(0, 100), near(100, 0), #ents.FindInBox(Vector(90, -1, -1), Vector(200, 1, 1)))
    print(#ents.FindAlongRay(Vector(50, -99, 0), Vector(50, 99, 0)), #ents.FindAlongRay(Vector(50, -99, 0), Vector(50, -20, 0)))
    print(#ents.FindByClass("prop_dyn*"), #ents.FindByName("plank_1"), #ents.FindByName("plank"))`);
  assert.equal(output, "1\t0\n0\t1\t1\n1\t0\n1\t1\t0");
});

Deno.test("NetworkVars keep their slot's type, share it with dt, and notify before a change", () => {
  using room = withThing(`
    function ENT:SetupDataTables()
      self:NetworkVar("Int", 0, "Count")
      self:NetworkVar("Int", "Spare", { KeyName = "spare" })
      self:NetworkVar("Entity", "Friend")
      self:NetworkVarElement("Vector", 0, "y", "Width")
      self:DTVar("Float", 1, "Level")
      self:NetworkVarNotify("Count", function(self, ...) print(self:GetCount(), ...) end)
    end`);
  const output = room.run(`
    thing = ents.Create("thing")
    thing:SetCount(2.9)
    thing.dt.Level = 0.5
    thing:SetWidth(7)
    thing:SetNetworkKeyValue("SPARE", "12")
    print(thing.dt.Count, thing:GetDTFloat(1), thing:GetDTInt(1), thing:GetDTVector(0).y, thing:GetFriend())`);
  assert.equal(output, "0\tCount\t0\t2.9\n2\t0.5\t12\t7\t[NULL Entity]");
  assert.match(
    room.fail("thing:SetFriend(5)"),
    /bad argument #1 to 'SetFriend' \(Entity expected, got number\)/,
  );
  assert.match(room.fail(`thing:NetworkVar("String", 4, "Fifth")`), /the slots are 0 to 3/);
  assert.match(room.fail(`thing:NetworkVar("Table", 0, "All")`), /type "Table": use one of Int/);
});

Deno.test("NW and global values have fallbacks, are not rounded, and tell of changes", () => {
  const output = runLua(`
    local thing = ents.Create("info_target")
    hook.Add("EntityNetworkedVarChanged", "test", function(_, ...) print(...) end)
    thing:SetNWInt("score", 1.5)
    thing:SetNW2String("mood", "calm")
    thing:SetNW2String("mood", "calm")
    SetGlobalBool("open", false)
    print(thing:GetNetworkedInt("score"), thing:GetNW2Int("score"), thing:GetNWString("none", "x"), GetGlobalBool("open", true))`);
  assert.equal(output, "mood\tnil\tcalm\n1.5\t0\tx\tfalse");
});

Deno.test("the enumerations that the host acts on agree with those that scripts see", async () => {
  const { Button, Effect, EntityFlag, SolidFlag } = await import(
    "../../../../src/world/engine-constants.ts"
  );
  const { DamageType } = await import("../../../../src/world/damage.ts");
  using room = startServer();
  for (
    const [prefix, values] of Object.entries({
      IN: Button,
      EF: Effect,
      FL: EntityFlag,
      FSOLID: SolidFlag,
      DMG: DamageType,
    })
  ) {
    for (const [name, value] of Object.entries(values)) {
      assert.equal(room.server.lua.lookUp(`${prefix}_${name}`), value, name);
    }
  }
});
