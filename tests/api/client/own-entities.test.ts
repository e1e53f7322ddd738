import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";

const FILES = {
  "mods/demo/lua/entities/sign.lua": `
    AddCSLuaFile()
    ENT.Type = "anim"
    if SERVER then return end
    function ENT:Initialize()
      self.Arrow = ClientsideModel("models/hunter/blocks/cube025x025x025.mdl")
      self.Arrow:SetParent(self)
      self.Arrow:SetNoDraw(true)
      self.Glow = CreateMaterial("Sign_Glow", "UnlitGeneric", { ["$Alpha"] = 0.5 })
    end
    function ENT:Think() self.Thoughts = (self.Thoughts or 0) + 1 end
    function ENT:Draw()
      local emitter = ParticleEmitter(self:GetPos())
      emitter:Add("effects/spark", self:GetPos()):SetDieTime(1)
      emitter:Finish()
      self.Arrow:DrawModel()
      if not emitter:IsValid() then self:DrawModel() end
    end
    function ENT:OnRemove() SafeRemoveEntity(self.Arrow) print("removed", self) end`,
};

Deno.test("an entity that decorates itself with a model and particles is still drawn", async () => {
  using room = startRoom(FILES);
  const viewer = await room.join();
  const index = room.run(`sign = ents.Create("sign") sign:Spawn() print(sign:EntIndex())`);
  await room.settle();
  assert.ok(viewer.draw().entities.includes(Number(index)));
  room.run("sign:SetPos(Vector(5, 0, 0))");
  await room.settle();
  assert.equal(
    viewer.run(`local sign = Entity(${index}) arrow = sign.Arrow
      print(arrow, arrow:GetPos().x, sign.Glow:GetFloat("$alpha"), sign.Glow == CreateMaterial("sign_glow", ""))`),
    "Entity [-1][class C_BaseFlex]\t5\t0.5\ttrue",
  );
  room.run("sign:Remove()");
  await room.settle();
  viewer.takeOutput();
  assert.equal(viewer.run("print(IsValid(arrow))"), "false");
});

Deno.test("a viewer's own entity starts, thinks and goes, unknown to everyone else", async () => {
  using room = startRoom(FILES);
  const [viewer, other] = [await room.join(), await room.join()];
  viewer.run(`own = ents.CreateClientside("sign") own:Spawn() own:Activate()`);
  await room.settle();
  assert.equal(
    viewer.run(
      `print(own:EntIndex(), own.Thoughts > 1, Entity(-1), ents.CreateClientside("none"))`,
    ),
    "-1\ttrue\t[NULL Entity]\t[NULL Entity]",
  );
  const count = `print(#ents.FindByClass("sign"))`;
  assert.deepEqual([viewer.run(count), other.run(count), room.run(count)], ["1", "0", "0"]);

  room.run(
    `util.AddNetworkString("point") net.Receive("point", function() print(net.ReadEntity()) end)`,
  );
  await room.settle();
  viewer.run(`net.Start("point") net.WriteEntity(own) net.SendToServer() own:Remove()`);
  assert.equal(await room.settle(), "Entity [0][worldspawn]");
  assert.equal(viewer.takeOutput(), "removed\tEntity [-1][sign]");
  assert.equal(viewer.run(`print(#ents.FindByClass("class C_*"))`), "0");
});

Deno.test("a viewer can't remove the server's entities, even through a parent", async () => {
  using room = startRoom();
  const viewer = await room.join();
  const index = room.run(
    `local prop = ents.Create("prop_dynamic") prop:Spawn() print(prop:EntIndex())`,
  );
  await room.settle();
  assert.match(viewer.fail(`Entity(${index}):Remove()`), /Only the server can remove Entity/);
  viewer.run(`local own = ents.CreateClientProp() Entity(${index}):SetParent(own) own:Remove()`);
  await room.settle();
  assert.equal(viewer.run(`print(IsValid(Entity(${index})))`), "true");
});
