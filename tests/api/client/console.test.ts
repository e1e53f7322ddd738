import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";

const SERVER_COMMAND = `concommand.Add("greet", function(player, _, args, text)
  print(player:Nick(), #args, args[1], text)
end)`;

Deno.test("a client's own command runs there, and an unknown one goes to the server", async () => {
  using room = startRoom({ "mods/greet.lua": SERVER_COMMAND });
  const viewer = await room.join({ name: "Ada" });
  viewer.run(`concommand.Add("own", function(player, _, args) print(player:Nick(), args[1]) end)`);
  viewer.type(`own 1; greet "a b" c`);
  assert.equal(await room.settle(), `Ada\t2\ta b\t"a b" c`);
  assert.equal(viewer.takeOutput(), "Ada\t1");
});

Deno.test("RunConsoleCommand's arguments reach the server unparsed", async () => {
  using room = startRoom({ "mods/greet.lua": SERVER_COMMAND });
  const viewer = await room.join({ name: "Ada" });
  viewer.run(`RunConsoleCommand("greet", 'x"; greet //')`);
  assert.match(await room.settle(), /^Ada\t1\tx"; greet \/\/\t[^\n]*$/);
});

Deno.test("the page's own commands are not parsed either", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`title = CreateClientConVar("title", "")`);
  viewer.post({ type: "command", name: "title", args: ['"a"; b // c'] });
  await room.settle();
  assert.equal(viewer.run(`print(title:GetString())`), '"a"; b // c');
});

Deno.test("a viewer cannot run a server-only command, or Lua unless it is allowed", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.type(`lua_run print("server"); lua_run_cl print(CLIENT)`);
  assert.equal(await room.settle(), "");
  assert.match(viewer.takeReceived("console")[0].text, /Only the server's console/);
  assert.match(viewer.takeOutput(), /has not set sv_allowcslua/);
  room.command("sv_allowcslua 1");
  await room.settle();
  viewer.type(`lua_run_cl print(CLIENT)`);
  await room.settle();
  assert.equal(viewer.takeOutput(), "true");
});

Deno.test("Player:ConCommand runs on the viewer's console, from the moment of joining", async () => {
  using room = startRoom({
    "mods/demo/lua/autorun/client/own.lua": `concommand.Add("own", function() print("ran") end)`,
    "mods/join.lua": `hook.Add("PlayerInitialSpawn", "t", function(p) p:ConCommand("own") end)`,
  });
  const viewer = room.connect();
  await room.wait(1);
  viewer.startRealm();
  await room.settle();
  assert.equal(viewer.takeOutput(), "ran");
});

Deno.test("the page's console completes client names, and their arguments", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`
    CreateClientConVar("demo_size", "1")
    concommand.Add("demo_pick", print, function(name, text) return { name .. text .. "ple" } end)`);
  viewer.post({ type: "complete", id: 1, line: "demo_" });
  viewer.post({ type: "complete", id: 2, line: "demo_pick ap" });
  await room.settle();
  assert.deepEqual(viewer.take("completed").map(({ lines }) => lines), [
    ["demo_pick", "demo_size"],
    ["demo_pick apple"],
  ]);
});

Deno.test("help and find cover both the client and the server", async () => {
  using room = startRoom({ "mods/a.lua": `concommand.Add("demo_far", print, nil, "Far away.")` });
  const viewer = await room.join();
  viewer.run(`concommand.Add("demo_near", print, nil, "Close by.")`);
  for (const line of ["find demo_", "help demo_near; help demo_far"]) {
    viewer.type(line);
    await room.settle();
    assert.match(viewer.takeOutput(), /demo_near +Close by/);
    assert.match(viewer.takeReceived("console")[0].text, /demo_far +Far away/);
  }
});

Deno.test("the server reads user info, as of the message that follows a change", async () => {
  using room = startRoom({
    "mods/demo/lua/autorun/client/info.lua": `
      size = CreateClientConVar("Demo_Size", "3", true, true) CreateClientConVar("private", "1")`,
    "mods/read.lua": `util.AddNetworkString("look") net.Receive("look", function(_, player)
      print(player:GetInfoNum("demo_size", 0), player:GetInfo("private"))
    end)`,
  });
  const viewer = await room.join();
  assert.equal(room.run(`print(Entity(1):GetInfo("demo_size"))`), "3");
  viewer.run(`size:SetInt(4) net.Start("look") net.SendToServer()`);
  assert.equal(await room.settle(), "4\t");
  assert.equal(viewer.run(`print(LocalPlayer():GetInfoNum("demo_size", 0))`), "4");
});
