import assert from "node:assert/strict";
import { runLua, startServer } from "../../support/server.ts";

Deno.test("a command gets NULL, its name, its arguments and their text", () => {
  using room = startServer();
  room.run(
    `concommand.Add("Greet", function(ply, name, args, text) print(ply, name, #args, args[1], text) end)`,
  );
  assert.equal(
    room.command(`gREET "two words" x; greet`),
    `[NULL Entity]\tgREET\t2\ttwo words\t"two words" x\n[NULL Entity]\tgreet\t0\tnil\t`,
  );
});

Deno.test("commands go through the current concommand.Run", () => {
  using room = startServer();
  room.run(
    `concommand.Add("a", print) function concommand.Run(_, name) print("caught " .. name) end`,
  );
  assert.equal(room.command("a"), "caught a");
});

Deno.test("completion gets the name as typed and the rest with its space, once there is a rest", () => {
  using room = startServer();
  room.run(
    `concommand.Add("my-command", print, function(name, rest) return { name .. "|" .. rest .. "|" } end)`,
  );
  const { console } = room.server;
  assert.deepEqual(console.complete("my-comm"), ["my-command"]);
  assert.deepEqual(console.complete("my-command"), ["my-command"]);
  assert.deepEqual(console.complete("mY-CoMMaND "), ["mY-CoMMaND| |"]);
  assert.deepEqual(console.complete("my-command is useful"), ["my-command| is useful|"]);
});

Deno.test("RunConsoleCommand runs on the next tick, and never parses its arguments", async () => {
  using room = startServer();
  assert.equal(
    room.run(`
    concommand.Add("show", function(_, _, args) print(#args, args[1], args[2]) end)
    RunConsoleCommand("show", 'a"; quit; "', 5)`),
    "",
  );
  assert.equal(await room.wait(0.015), `2\ta"; quit; "\t5`);
});

Deno.test("a script can neither run nor replace quit", async () => {
  using room = startServer();
  let quits = 0;
  room.server.quitRequested.listen(() => quits++);
  assert.match(
    room.fail(
      `RunConsoleCommand("QUIT") game.ConsoleCommand("quit\\n") concommand.Add("quit", print)`,
    ),
    /Command is blocked! \(QUIT\)[^]*Command is blocked! \(quit\)/,
  );
  await room.wait(0.1);
  assert.equal(quits, 0);
  room.command("quit");
  assert.equal(quits, 1);
});

Deno.test("a player can run a script's command, but none of the host's", () => {
  using room = startServer();
  room.run(
    `concommand.Add("me", function(ply) print(ply:Nick()) end) guest = moonstage.AddPlayer("Guest")`,
  );
  const replies = [];
  const caller = { player: room.server.lua.lookUp("guest"), reply: (line) => replies.push(line) };
  room.server.console.execute("me; lua_run print(1); hostname Mine", caller);
  assert.equal(room.takeOutput(), "Guest");
  assert.deepEqual(replies, [
    `Only the server's console can use "lua_run"`,
    `Only the server's console can use "hostname"`,
  ]);
  assert.deepEqual(room.server.console.complete("lua_", caller), []);
});

Deno.test("a console variable is text with a 32-bit reading, kept within its limits", () => {
  assert.equal(
    runLua(`
    local speed = CreateConVar("speed", "1.2", { FCVAR_NOTIFY }, "help", 0, 10)
    print(speed, speed:GetFloat(), speed:GetInt(), CreateConVar("SPEED", "5") == speed)
    speed:SetFloat(0.9) print(speed:GetBool())
    speed:SetInt(99) print(speed:GetString(), GetConVarNumber("absent"), GetConVar("absent"))`),
    "ConVar [speed]\t1.2000000476837\t1\ttrue\nfalse\n10\t0\tnil",
  );
});

Deno.test("change callbacks run in order when the text changes, one for each identifier", () => {
  using room = startServer();
  room.run(`
    CreateConVar("mood", "calm")
    cvars.AddChangeCallback("mood", function() print("replaced") end, "id")
    cvars.AddChangeCallback("mood", print)
    cvars.AddChangeCallback("mood", function() print("first") end, "id")`);
  assert.equal(room.command("mood glad; mood glad"), "first\nmood\tcalm\tglad");
  room.run(`cvars.RemoveChangeCallback("mood", "id")`);
  assert.equal(room.command("mood sad"), "mood\tglad\tsad");
});

Deno.test("help, find and a near miss lead to a command", () => {
  using room = startServer();
  room.run(`concommand.Add("confetti", print, nil, "Throws paper.")`);
  assert.equal(room.command("help confetti"), "confetti  Throws paper.");
  assert.equal(room.command("find PAPER"), "confetti  Throws paper.");
  assert.equal(room.command("confeti"), `Unknown command "confeti". Did you mean "confetti"?`);
  assert.equal(room.command("zzzzzzzzzzzz"), `Unknown command "zzzzzzzzzzzz"`);
});

Deno.test("cfg/server.cfg runs at start-up, and exec neither loops nor leaves cfg/", () => {
  using room = startServer({
    "cfg/server.cfg": '\ufeffhostname "Café" // the name\r\nexec more\r\nhostnam x\r\n',
    "cfg/more.cfg": "echo more; exec server.cfg",
    "outside.cfg": "echo outside",
  });
  assert.deepEqual(room.takeOutput().split("\n"), [
    "more",
    'Skipped "server.cfg", which is running already',
    'cfg/server.cfg:3: Unknown command "hostnam". Did you mean "hostname"?',
  ]);
  assert.equal(room.run("print(GetHostName())"), "Café");
  assert.match(room.command("exec ../outside"), /^Cannot find/);
});

Deno.test("a command that queues itself twice is refused past a limit", async () => {
  using room = startServer();
  room.run(
    `concommand.Add("twice", function() RunConsoleCommand("twice") RunConsoleCommand("twice") end)`,
  );
  room.command("twice");
  await room.wait(0.18);
  assert.match(room.takeErrors(), /Cannot queue "twice": 10000 commands are waiting/);
});

Deno.test("the older getters answer to maxplayers", () => {
  assert.equal(
    runLua(`local most = game.MaxPlayers()
      print(GetConVarNumber("maxplayers") == most, GetConVarString("maxplayers") == tostring(most))`),
    "true\ttrue",
  );
});
