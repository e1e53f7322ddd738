import assert from "node:assert/strict";
import { moonstage } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";

Deno.test("init writes a demo that plays, and never replaces a file", async () => {
  using folder = folderWith({ "show.lua": "print(PlayX.GetInstance().Media.URI)" });
  const run = (...args) => moonstage(args, { cwd: folder.path });
  assert.equal((await run("init")).code, 0);
  assert.deepEqual(await run("run", "show.lua", "--root", "."), {
    code: 0,
    stdout: "/media/timecode.webm\n",
    stderr: "",
  });
  const again = await run("init");
  assert.equal(again.code, 1);
  assert.match(again.stderr, /exists already, so nothing was written/);
});

Deno.test("new writes an addon whose test holds for its entity", async () => {
  using folder = folderWith({
    "suite.lua": `
      function expect(actual) return { to = { equal = function(wanted) print(actual, wanted) end } } end
      local suite, state = include("tests/my_box/counter.lua"), {}
      suite.beforeEach(state) suite.cases[1].func(state) suite.afterEach(state)`,
  });
  const run = (...args) => moonstage(args, { cwd: folder.path });
  assert.equal((await run("new", "My-Box")).code, 0);
  assert.deepEqual(await run("run", "suite.lua", "--addon", "My-Box"), {
    code: 0,
    stdout: "2\t2\n",
    stderr: "",
  });
  assert.equal((await run("new", "../escape")).code, 2);
});
