import assert from "node:assert/strict";
import { restart } from "../../../support/restart.ts";
import { startServer } from "../../../support/server.ts";

const groupOnJoining = (room, number) =>
  room.run(`print(moonstage.AddPlayer("Renamed", "STEAM_0:0:${number}"):GetUserGroup())`);

Deno.test("setgroup takes a name or a SteamID, acts at once and lasts", () => {
  using room = startServer();
  room.run(`ann = moonstage.AddPlayer("Ann Lee", "STEAM_0:0:1")`);
  assert.deepEqual(room.server.console.complete("setgroup an"), ['setgroup "Ann Lee"']);
  assert.deepEqual(room.server.console.complete('setgroup "Ann Lee" a'), [
    'setgroup "Ann Lee" admin',
  ]);
  assert.equal(
    room.command("setgroup ann lee admin"),
    'Ann Lee (STEAM_0:0:1) is now in the group "admin"',
  );
  assert.equal(room.run("print(ann:IsAdmin())"), "true");
  room.command("setgroup STEAM_1:0:2 superadmin");
  assert.match(room.command("setgroup Bob admin"), /"Bob" is neither/);
  using next = restart(room);
  assert.deepEqual([1, 2, 3].map((number) => groupOnJoining(next, number)), [
    "admin",
    "superadmin",
    "user",
  ]);
  assert.match(
    next.command("listgroups"),
    /^admin +STEAM_0:0:1 +Ann Lee\nsuperadmin +STEAM_0:0:2$/,
  );
});

Deno.test("a script's SetUserGroup lasts, unless an admin addon has taken over", () => {
  using room = startServer();
  room.run(`
    moonstage.AddPlayer("A", "STEAM_0:0:1"):SetUserGroup("vip")
    hook.Remove("PlayerInitialSpawn", "PlayerAuthSpawn")
    moonstage.AddPlayer("B", "STEAM_0:0:2"):SetUserGroup("vip")`);
  using next = restart(room);
  assert.deepEqual([1, 2].map((number) => groupOnJoining(next, number)), ["vip", "user"]);
});

Deno.test("the game's users.txt is read, reread when edited, and overridden by setgroup", () => {
  const users = (lines) => `\ufeff"Users"\r\n{\r\n"Admin"\r\n{\r\n${lines}\r\n}\r\n}`;
  using room = startServer({ "settings/users.txt": users('a "STEAM_0:0:1" b "STEAM_0:0:2"') });
  room.command("setgroup STEAM_0:0:2 user");
  assert.deepEqual([1, 2].map((number) => groupOnJoining(room, number)), ["admin", "user"]);
  room.folder.write("settings/users.txt", users('c "STEAM_0:0:3"\r\nd "nobody"'));
  assert.match(
    room.fail("print(table.concat(table.GetKeys(util.GetUserGroups())))"),
    /users.txt, line 6: "d" needs a SteamID/,
  );
  assert.equal(room.takeOutput(), "STEAM_0:0:3");
});

Deno.test("only archived variables keep their values through a restart", () => {
  using room = startServer();
  const script =
    `print(CreateConVar("kept", "1", FCVAR_ARCHIVE):GetString(), CreateConVar("lost", "1"):GetString())`;
  room.run(script);
  room.command("kept two words; lost 2");
  using next = restart(room);
  assert.equal(next.run(script), "two words\t1");
});

Deno.test("scripts find a users.txt even where the host has none", () => {
  using room = startServer();
  const read = `print(table.Count(util.KeyValuesToTable(file.Read("settings/users.txt", "MOD"))))`;
  assert.equal(room.run(read), "0");
  room.folder.write("settings/users.txt", '"Users" { "admin" { "Ann" "STEAM_0:0:1" } }');
  assert.equal(room.run(read), "1");
});
