import assert from "node:assert/strict";
import { startServer } from "../../../support/server.ts";

const FILES = {
  "mods/wires/lua/entities/relay.lua": `
    ENT.Type = "point"
    function ENT:KeyValue(key, value) return self:AddOutputFromKeyValue(key, value) end
    function ENT:Use(activator, _, useType) print("used", activator:Nick(), useType) end
    function ENT:AcceptInput(name, activator, caller, value)
      if name == "Say" then print(self:GetName(), value) end
      if name == "Trigger" then self:TriggerOutput("OnTrigger", activator) end
      return name == "Kill" and self.isImmortal
    end`,
  "mods/helper.lua": `
    function relay(name)
      local made = ents.Create("relay")
      made:SetKeyValue("targetname", name)
      return made
    end`,
};

Deno.test("common key values set an entity's state", () => {
  using room = startServer(FILES);
  const output = room.run(`
    local a, b = relay("a"), relay("b")
    for key, value in pairs({ Origin = "1 2 3", rendercolor = "9 8 7", renderamt = 6, spawnflags = 5, parentname = "b" }) do
      a:SetKeyValue(key, value)
    end
    a:Activate()
    print(a:GetPos().z, a:GetColor(), a:HasSpawnFlags(4), a:GetParent() == b, a:GetKeyValues().origin)`);
  assert.equal(output, "3\t9 8 7 6\ttrue\ttrue\t1 2 3");
});

Deno.test("outputs fire newest first, after their delay, as many times as they may", async () => {
  using room = startServer(FILES);
  room.run(`
    source = relay("source")
    relay("lamp_1")
    source:SetKeyValue("OnTrigger", "lamp*,Say,late,1,-1")
    source:SetKeyValue("OnTrigger", "!self,Say,once,0,1")
    source:SetKeyValue("OnTrigger", "lamp_1\\27Say\\27a, b\\0270\\27-1")
    source:Input("Trigger")
    source:Input("Trigger")`);
  assert.equal(await room.wait(0.5), "lamp_1\ta, b\nsource\tonce\nlamp_1\ta, b");
  assert.equal(await room.wait(0.6), "lamp_1\tlate\nlamp_1\tlate");
});

Deno.test("an output that triggers itself runs once a tick", async () => {
  using room = startServer(FILES);
  room.run(`
    local loop = relay("loop")
    loop:StoreOutput("OnTrigger", "!self,Trigger")
    loop:StoreOutput("OnTrigger", "!self,Say,x")
    loop:Input("Trigger")`);
  assert.equal((await room.wait(0.045)).split("\n").length, 3);
});

Deno.test("AcceptInput can keep an input from the engine", async () => {
  using room = startServer(FILES);
  room.run(`a, b = relay("a"), relay("b") b.isImmortal = true a:Fire("Kill") b:Fire("Kill")`);
  await room.wait(0.015);
  assert.equal(room.run("print(IsValid(a), IsValid(b))"), "false\ttrue");
});

Deno.test("the use type says when the use key works, and PlayerUse can refuse", () => {
  using room = startServer(FILES);
  room.run(`ann, button = moonstage.AddPlayer("Ann"), relay("button")`);
  const stroke = (setUp) => {
    const { lua, world } = room.server;
    room.run(setUp);
    for (const phase of ["press", "hold", "release"]) {
      world.controls.use(lua.lookUp("ann"), lua.lookUp("button"), phase);
    }
    return room.takeOutput().replaceAll("used\tAnn\t", "");
  };
  assert.equal(stroke(""), "3\n3");
  assert.equal(stroke("button:SetUseType(SIMPLE_USE)"), "1");
  assert.equal(stroke("button:SetUseType(ONOFF_USE)"), "1\n0");
  assert.equal(stroke(`hook.Add("PlayerUse", "test", function() return false end)`), "");
});

Deno.test("lua_run runs its code with the activator at hand, and leaves no globals", async () => {
  using room = startServer();
  const printed = room.run(`
    runner, ann = ents.Create("lua_run"), moonstage.AddPlayer("Ann")
    runner:SetKeyValue("Code", "print(ACTIVATOR:GetClass(), CALLER == runner, TRIGGER_PLAYER)")
    runner:SetKeyValue("spawnflags", SF_LUA_RUN_ON_SPAWN) runner:Spawn()
    runner:Input("RunCode", ann, runner)
    runner:Input("RunPassedCode", nil, nil, "print('passed')")
    print(ACTIVATOR, CALLER, TRIGGER_PLAYER)`);
  assert.equal(printed, "lua_run\ttrue\tnil\nplayer\ttrue\tPlayer [1][Ann]\npassed\nnil\tnil\tnil");
  room.run(`runner:Fire("RunPassedCode", "error('broken')")`);
  await room.wait(0.1);
  assert.match(room.takeErrors(), /lua_run#\d+:1: broken/);
});
