import assert from "node:assert/strict";
import { ServerState } from "../../src/storage/state.ts";
import { moonstage } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { startServer } from "../support/server.ts";

const HEADER = '{"format":"moonstage-bans","version":1}\n';
const bansIn = (folder, version = 1) => new ServerState(folder.path).open("bans", version);

Deno.test("state lasts, stays private, and doesn't grow with its history", () => {
  using folder = folderWith();
  const bans = bansIn(folder);
  bans.set("gone", {});
  bans.delete("gone");
  for (let count = 1; count <= 300; count++) bans.set("a", { count });
  assert.deepEqual([...bansIn(folder).all], [["a", { count: 300 }]]);
  assert.ok(Deno.readTextFileSync(folder.join("bans.jsonl")).split("\n").length < 100);
  assert.equal(Deno.statSync(folder.join("bans.jsonl")).mode & 0o077, 0);
});

Deno.test("a last line that a kill cut short is dropped, and spoils no later one", () => {
  using folder = folderWith({ "bans.jsonl": `${HEADER}["a",1]\n["b",{"reas` });
  bansIn(folder).set("c", 3);
  assert.deepEqual([...bansIn(folder).all], [["a", 1], ["c", 3]]);
});

Deno.test("a damaged file, or one of another version, is refused and left alone", () => {
  const text = `${HEADER}oops\n["a",1]\n`;
  using folder = folderWith({ "bans.jsonl": text });
  assert.throws(() => bansIn(folder).set("b", 2), /bans.jsonl": line 2 is damaged/);
  assert.throws(() => bansIn(folder, 2).get("a"), /it has version 1, and this Moonstage reads 2/);
  assert.equal(Deno.readTextFileSync(folder.join("bans.jsonl")), text);
});

Deno.test("a second server on the same folder is refused", async () => {
  using room = startServer({ "a.lua": "print('ran')" });
  const { code, stdout, stderr } = await moonstage([
    "run",
    room.folder.join("a.lua"),
    "--root",
    room.folder.path,
  ]);
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /^[^\n]*Another Moonstage server is already using the folder[^\n]*\n$/);
});

Deno.test("a last line cut inside a character leaves the other lines' text as it was", () => {
  const whole = new TextEncoder().encode(`${HEADER}["a","é"]\n["b","😀`);
  using folder = folderWith({ "bans.jsonl": whole.slice(0, -1) });
  assert.deepEqual([...bansIn(folder).all], [["a", "é"]]);
});

Deno.test("a file that is empty, or is removed or cut while in use, is written anew", () => {
  using folder = folderWith({ "bans.jsonl": "" });
  const bans = bansIn(folder);
  bans.set("a", 1);
  Deno.removeSync(folder.path, { recursive: true });
  bans.set("b", 2);
  folder.write("bans.jsonl", HEADER);
  bans.set("c", 3);
  assert.deepEqual([...bansIn(folder).all], [["a", 1], ["b", 2], ["c", 3]]);
});
