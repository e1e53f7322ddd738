import assert from "node:assert/strict";
import { runLua, startServer } from "../../support/server.ts";

const CLUB = "mods/m/gamemodes/club";

Deno.test("no gamemode is active until it has loaded, but a derived one has its base at once", () => {
  using room = startServer({
    "mods/early.lua": `print(GM, GAMEMODE, gmod.GetGamemode(), engine.ActiveGamemode())`,
    [`${CLUB}/gamemode/init.lua`]: `
      DeriveGamemode("sandbox")
      print(GAMEMODE, GM.BaseClass.Name, isfunction(GM.PlayerSpawn))
      function GM:OnGamemodeLoaded() print(GAMEMODE == self, GAMEMODE_NAME) end`,
  }, { gamemode: "club" });
  assert.equal(room.takeOutput(), "nil\tnil\tnil\tclub\nnil\tSandbox\ttrue\ntrue\tclub");
});

Deno.test("a gamemode's text file gives its title, its settings and its base's entities", () => {
  using room = startServer({
    [`${CLUB}/club.txt`]: `\ufeff"club"\r\n{ "Base" "hall" "title" "The Club" "settings" {
      1 { "name" "club_seats" "default" "12" "help" "Seats." } 2 { "name" "club_no" "dontcreate" "1" } } }`,
    [`${CLUB}/gamemode/init.lua`]:
      `print(GetConVar("club_seats"):GetInt(), ConVarExists("club_no"))`,
    "mods/m/gamemodes/hall/entities/entities/seat.lua": `ENT.Type = "filter"`,
  }, { gamemode: "club" });
  assert.equal(room.takeOutput(), "12\tfalse");
  assert.equal(
    room.run(`print(engine.GetGamemodes()[3].title, ents.Create("seat"):PassesFilter())`),
    "The Club\ttrue",
  );
});

Deno.test("a malformed text file is reported, and the gamemode still loads", () => {
  using room = startServer({
    [`${CLUB}/club.txt`]: `"club" {`,
    [`${CLUB}/gamemode/init.lua`]: `print("loaded")`,
  }, { gamemode: "club" });
  assert.match(room.takeErrors(), /Cannot read .*club\.txt: .*no closing/);
  assert.equal(room.takeOutput(), "loaded");
});

Deno.test("in a team-based gamemode players spectate until they join a team, and wait to change", async () => {
  using room = startServer({
    [`${CLUB}/gamemode/init.lua`]: `
      GM.TeamBased = true
      function GM:CreateTeams() team.SetUp(1, "Red", color_white) team.SetUp(2, "Shut", color_white, false) team.SetUp(3, "Blue", color_white) end`,
  }, { gamemode: "club" });
  assert.equal(
    room.run(`ann = moonstage.AddPlayer("Ann") print(ann:GetObserverMode() == OBS_MODE_FIXED)`),
    "true",
  );
  const teamAfter = async (team, seconds) => {
    room.run(`ann:ConCommand("changeteam ${team}")`);
    await room.wait(seconds);
    return room.run("print(ann:Team())");
  };
  assert.equal(await teamAfter(2, 1), "1001");
  assert.equal(await teamAfter(1, 1), "1");
  assert.equal(await teamAfter(3, 10), "1");
  assert.equal(await teamAfter(3, 1), "3");
});

Deno.test("sandbox's variables keep players from harm, and an entity may refuse a tool", () => {
  using room = startServer();
  room.run(`ann, bob = moonstage.AddPlayer("Ann"), moonstage.AddPlayer("Bob")`);
  const healthAfterBlows = () =>
    room.run(`ann:TakeDamage(1, bob) ann:TakeDamage(10) print(ann:Health())`);
  assert.equal(healthAfterBlows(), "89");
  room.command("sbox_playershurtplayers 0");
  assert.equal(healthAfterBlows(), "79");
  room.command("sbox_godmode 1");
  assert.equal(healthAfterBlows(), "79");
  assert.equal(
    room.run(`
    local prop = ents.Create("prop_physics")
    print(hook.Run("CanTool", ann, { Entity = prop }, "weld"))
    function prop:CanTool(_, _, tool) return tool ~= "weld" end
    function prop:CanProperty(_, name) return name end
    print(hook.Run("CanTool", ann, { Entity = prop }, "weld"), hook.Run("CanProperty", ann, "skin", prop))`),
    "true\nfalse\tskin",
  );
});

Deno.test("the game's state is kept: skill, global states and counters", () => {
  const output = runLua(`
    game.SetSkillLevel(7) game.SetGlobalState("Gate", GLOBAL_ON) game.SetGlobalCounter("laps", 3)
    print(game.GetSkillLevel(), GetConVar("skill"):GetInt(), game.GetGlobalState("gate"), game.GetGlobalCounter("laps"))
    print(game.GetGlobalState("other") == GLOBAL_DEAD, game.GetIPAddress(), system.IsLinux() == (jit.os == "Linux"))
    print(CreateConVar("mine", "1"):IsFlagSet(FCVAR_GAMEDLL), cvars.RemoveChangeCallback("mine"))`);
  assert.equal(output, "3\t3\t1\t3\ntrue\t0.0.0.0:0\ttrue\ntrue");
});
