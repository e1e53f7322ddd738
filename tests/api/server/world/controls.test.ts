import assert from "node:assert/strict";
import { TICK_INTERVAL } from "../../../../src/hooks/ticker.ts";
import { Button } from "../../../../src/world/engine-constants.ts";
import { runLua, startServer } from "../../../support/server.ts";

Deno.test("StartCommand steers a bot: its keys, its view and its movement", async () => {
  using room = startServer();
  room.run(`
    bot = player.CreateNextBot("Bot")
    start = bot:GetPos()
    hook.Add("KeyPress", "test", function(_, key) print("press", key == IN_ATTACK) end)
    hook.Add("KeyRelease", "test", function() print("release") end)
    hook.Add("StartCommand", "test", function(_, cmd)
      cmd:SetViewAngles(Angle(0, 90, 0))
      cmd:SetForwardMove(math.huge)
      cmd:AddKey(IN_ATTACK)
    end)`);
  assert.equal(await room.wait(0.5), "press\ttrue");
  assert.equal(
    room.run(
      `local way = bot:GetPos() - start print(bot:EyeAngles().y, way.y > 50, math.abs(way.x) < 1)`,
    ),
    "90\ttrue\ttrue",
  );
  room.run(`hook.Remove("StartCommand", "test")`);
  assert.equal(await room.wait(0.1), "release");
  assert.equal(room.server.world.controls.commands.size, 0);
});

Deno.test("StartCommand sees a player's keys before they count, and may take them away", async () => {
  using room = startServer();
  room.run(`
    ann = moonstage.AddPlayer("Ann")
    hook.Add("KeyPress", "test", function() print("press") end)
    hook.Add("StartCommand", "test", function(_, cmd)
      print(cmd:KeyDown(IN_MOVELEFT), cmd:GetSideMove() < 0, cmd:TickCount() == engine.TickCount())
      cmd:ClearButtons()
      cmd:ClearMovement()
    end)`);
  const { controls, players: [ann] } = room.server.world;
  controls.setButtons(ann, Button.MOVELEFT);
  assert.equal(await room.wait(TICK_INTERVAL), "true\ttrue\ttrue");
  assert.equal(ann.buttons, 0);
});

Deno.test("a command's numbers are cut to the engine's sizes", async () => {
  using room = startServer();
  room.run(`
    player.CreateNextBot("Bot")
    hook.Add("StartCommand", "test", function(_, cmd)
      cmd:SetImpulse(-2) cmd:SetMouseX(40000) cmd:SetMouseWheel(200) cmd:SetButtons(7) cmd:RemoveKey(2)
      print(cmd:GetImpulse(), cmd:GetMouseX(), cmd:GetMouseWheel(), cmd:GetButtons(), cmd:TickCount())
    end)`);
  assert.equal(await room.wait(TICK_INTERVAL), "254\t-25536\t-56\t5\t0");
});

Deno.test("the base gamemode's movement methods can be called, and run a class's own", async () => {
  using room = startServer({}, { gamemode: "base" });
  assert.equal(room.run(`print(GAMEMODE:SetupMove(moonstage.AddPlayer("Ann")))`), "nil");
  assert.equal(room.server.hooks.isHeard("Move"), false);
  room.run(`
    player_manager.RegisterClass("statue", { Move = function() print("held") return true end }, "player_default")
    player_manager.SetPlayerClass(player.GetByID(1), "statue")`);
  assert.equal(await room.wait(TICK_INTERVAL), "held");
});

Deno.test("numpad runs a player's bindings once a stroke, and drops one that says false", () => {
  const output = runLua(`
    local ann, bob = moonstage.AddPlayer("Ann"), moonstage.AddPlayer("Bob")
    numpad.Register("say", function(ply, word) print(ply:Nick(), word) return word ~= "once" end)
    numpad.OnDown(ann, KEY_A, "say", "once")
    local up = numpad.OnUp(NULL, KEY_A, "say", "up")
    for _, event in ipairs { "Down", "Down", "Up", "Down" } do hook.Run("PlayerButton" .. event, ann, KEY_A) end
    numpad.Toggle(bob, KEY_A)
    numpad.Toggle(bob, KEY_A)
    numpad.Remove(up)
    numpad.Deactivate(ann, KEY_A)`);
  assert.equal(output, "Ann\tonce\nAnn\tup\nBob\tup");
});
