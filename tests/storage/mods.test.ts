import assert from "node:assert/strict";
import { Mods } from "../../src/storage/mods.ts";
import { folderWith } from "../support/files.ts";
import { startServer } from "../support/server.ts";

Deno.test("a file that can't be read is reported by name, and counts as absent", () => {
  using room = startServer({ "mods/m/lua/a.lua": "" });
  const entry = room.server.mods.find("lua/a.lua");
  // File modes don't hold against the superuser, so a folder in its place stands in for them.
  Deno.removeSync(entry.diskPath);
  Deno.mkdirSync(entry.diskPath);
  assert.equal(room.server.mods.read(entry), undefined);
  assert.match(room.takeErrors(), /Cannot read ".*a\.lua": a folder has that name/);
});

Deno.test("the exact spelling wins over another case, and a new file shows on the next turn", async () => {
  using folder = folderWith({ "m/lua/A.lua": "", "m/lua/a.lua": "" });
  const mods = new Mods(folder.path, []);
  const paths = ["LUA/A.lua", "lua/a.lua", "lua/b.lua"].map((path) => mods.find(path)?.path);
  assert.deepEqual(paths, ["lua/A.lua", "lua/a.lua", undefined]);
  folder.write("m/lua/B.lua", "");
  await Promise.resolve();
  assert.equal(mods.find("lua/b.lua").path, "lua/B.lua");
});
