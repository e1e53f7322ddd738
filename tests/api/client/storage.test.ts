import assert from "node:assert/strict";
import { startRoom } from "../../support/client.ts";

const FILES = {
  "mods/demo/lua/autorun/client/settings.lua": `
    kept, passing = CreateClientConVar("kept", "a"), CreateClientConVar("passing", "a", false)`,
};

Deno.test("files, cookies and archived variables last from visit to visit", async () => {
  using room = startRoom(FILES);
  const first = await room.join();
  first.run(String.raw`
    file.CreateDir("Demo/deep") file.Write("demo/deep/A.txt", "\0\255") file.Append("demo/deep/a.txt", "!")
    cookie.Set("Name", "upper") cookie.Set("name", "lower")
    kept:SetString("b") passing:SetString("b")`);
  first.leave();
  const read =
    `print(#(file.Read("demo/deep/a.txt") or ""), cookie.GetString("Name"), kept:GetString(), passing:GetString())`;
  assert.equal((await room.join({ saved: first.saved })).run(read), "3\tupper\tb\ta");
  assert.equal((await room.join()).run(read), "0\tnil\ta\ta");
  assert.equal(room.run(`print(file.Exists("demo", "DATA"))`), "false");
});

Deno.test("folders follow the game's rules", async () => {
  using room = startRoom();
  const viewer = await room.join();
  const printed = viewer.run(`
    print(file.Write("missing/a.txt", "a"), file.Write("a.lua", "a"), file.Write("../a.txt", "a"))
    file.CreateDir("old/inner") file.Write("old/inner/a.txt", "a") file.Write("old/b.txt", "b")
    print(file.Delete("old"), file.Rename("old", "old/inner/self"), file.Rename("old", "new"))
    local files, folders = file.Find("new/*", "DATA")
    print(files[1], #files, folders[1], file.Read("data/new/inner/a.txt", "GAME"), file.IsDir("old", "DATA"))`);
  assert.equal(printed, "false\tfalse\tfalse\nfalse\tfalse\ttrue\nb.txt\t1\tinner\ta\tfalse");
});

Deno.test("the LUA search path holds the files that were sent", async () => {
  using room = startRoom({ ...FILES, "mods/demo/lua/autorun/server/private.lua": "--" });
  const viewer = await room.join();
  const printed = viewer.run(`
    print(file.Find("autorun/client/*.lua", "LUA")[1], file.Exists("autorun/server/private.lua", "LUA"))`);
  assert.equal(printed, "settings.lua\tfalse");
});

Deno.test("a write past the quota is refused, and leaves the old file", async () => {
  using room = startRoom();
  const viewer = await room.join();
  viewer.run(`file.Write("a.txt", "old")`);
  assert.match(viewer.fail(`file.Write("a.txt", ("x"):rep(2^25))`), /a.txt: a browser keeps 32 MB/);
  assert.equal(viewer.run(`print(file.Read("a.txt"))`), "old");
});
