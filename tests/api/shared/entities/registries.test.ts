import assert from "node:assert/strict";
import { runLua, startServer } from "../../../support/server.ts";

Deno.test("weapons load ahead of entities, and inherit without changing their stored tables", () => {
  using room = startServer({
    "mods/m/lua/weapons/pistol/shared.lua": `SWEP.Primary.Damage = 5 SWEP.Primary.Ammo = "small"`,
    "mods/m/lua/weapons/magnum.lua": `DEFINE_BASECLASS("pistol") SWEP.Primary.Damage = 50`,
    "mods/m/lua/entities/rack.lua": `ENT.Type = "anim" print(weapons.GetStored("magnum").Folder)`,
  });
  assert.equal(room.takeOutput(), "weapons/magnum");
  assert.equal(
    room.run(`
    local magnum = weapons.Get("magnum")
    print(magnum.Primary.Damage, magnum.Primary.Ammo, weapons.GetStored("magnum").Primary.Ammo, weapons.Get("none"), SWEP)
    print(weapons.IsBasedOn("magnum", "weapon_base"), weapons.IsBasedOn("pistol", "pistol"), list.Get("Weapon").pistol.PrintName)`),
    "50\tsmall\tnil\tnil\tnil\ntrue\tfalse\tpistol",
  );
});

Deno.test("properties are listed, and only a solid entity within reach is a target", () => {
  const output = runLua(`
    properties.Add("Paint", { Order = 1 })
    local ann, prop = moonstage.AddPlayer("Ann"), ents.Create("prop_dynamic")
    local ghost = properties.CanBeTargeted(prop, ann)
    prop:SetSolid(SOLID_BBOX)
    local near = properties.CanBeTargeted(prop, ann)
    prop:SetPos(Vector(5000, 0, 0))
    print(properties.List.paint.InternalName, ghost, near, properties.CanBeTargeted(prop, ann), properties.CanBeTargeted(ann))`);
  assert.equal(output, "paint\tfalse\ttrue\tfalse\tfalse");
});

Deno.test("effects, sounds, materials and settings give back what they were told", () => {
  const output = runLua(`
    local data, origin = EffectData(), Vector(1, 2, 3)
    data:SetOrigin(origin) origin:Zero() data:SetFlags(2.5) util.Effect("Sparks", data)
    print(data:GetOrigin().z, data:GetFlags(), data:GetEntity())
    sound.Add { name = "Door.Open", level = 80 }
    local hum = CreateSound(game.GetWorld(), "Door.Open")
    hum:PlayEx(0.5, 120)
    print(sound.GetProperties("door.open").level, hum:IsPlaying(), hum:GetPitch())
    local icon = Material("Icon16/Star.png")
    icon:SetFloat("$Alpha", 0.5)
    print(icon:GetName(), icon:GetFloat("$alpha"))
    local ann = moonstage.AddPlayer("Ann")
    ann:SetCanZoom(false)
    print(ann:GetCanZoom(), ann:GetCanWalk(), ann:LookupBone("head"), constraint.GetAllConstrainedEntities(ann)[ann] == ann)`);
  assert.equal(
    output,
    "3\t2\t[NULL Entity]\n80\ttrue\t120\nicon16/star\t0.5\nfalse\ttrue\tnil\ttrue",
  );
});

Deno.test("enumerations of what is lacking have the game's numbers", () => {
  assert.equal(
    runLua(
      `print(ACT_INVALID, ACT_IDLE, ACT_WALK_CROUCH, TEXFILTER.ANISOTROPIC, COND.BEHIND_ENEMY)`,
    ),
    "-1\t1\t8\t3\t29",
  );
});

Deno.test("IncludeCS gives a file's results", () => {
  using room = startServer({ "mods/m/lua/part.lua": "return 1, 2" });
  assert.equal(room.run(`print(IncludeCS("part.lua"))`), "1\t2");
});

Deno.test("a blast of any kind hurts less toward its edge", () => {
  const output = runLua(`
    local ann, damage = moonstage.AddPlayer("Ann"), DamageInfo()
    damage:SetDamage(40)
    util.BlastDamageInfo(damage, ann:GetPos() + Vector(66, 0, 1), 100)
    print(ann:Health())`);
  assert.equal(output, "80");
});

Deno.test("OnRemove runs once at shutdown, after ShutDown", () => {
  using room = startServer({
    "mods/m/lua/entities/lamp.lua": `ENT.Type = "anim" function ENT:OnRemove() print("off") end`,
  });
  room.run(
    `ents.Create("lamp"):Spawn() hook.Add("ShutDown", "test", function() print("closing") end)`,
  );
  room.server.close();
  assert.equal(room.takeOutput(), "closing\noff");
});
