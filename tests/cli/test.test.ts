import assert from "node:assert/strict";
import { CHECKOUT, moonstage, moonstageCommand } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { follow, PIPES } from "../support/process.ts";

const RUNNER = `${CHECKOUT}tests/fixtures/runner`;
const SUITE = "addon/lua/tests/demo/suite.lua";
const suiteOf = (cases) => `return { groupName = "Group", cases = { ${cases} } }`;
const MIXED = suiteOf(`
  { name = "waits", func = function() coroutine.wait(100) assert(GetHostName() == "Set") end },
  { name = "<fails>", func = function() error('a "b"\\0', 0) end },
  { name = "later", skip = true }`);

const test = (folder, ...args) =>
  moonstage(["test", "addon", RUNNER, ...args], { cwd: folder.path });

Deno.test("test counts the cases, and writes JSON and JUnit", async () => {
  using folder = folderWith({ [SUITE]: MIXED });
  const { code, stdout } = await test(
    folder,
    "--exec",
    "hostname Set",
    "--json",
    "out/r.json",
    "--junit",
    "r.xml",
  );
  assert.equal(code, 1);
  assert.match(stdout, /\n1 passed, 1 failed, 1 skipped\n$/);
  const where = { file: "lua/tests/demo/suite.lua", group: "Group" };
  assert.deepEqual(JSON.parse(Deno.readTextFileSync(folder.join("out/r.json"))), [
    { ...where, name: "waits", status: "passed" },
    { ...where, name: "<fails>", status: "failed", error: 'a "b"\0' },
    { ...where, name: "later", status: "skipped" },
  ]);
  const xml = Deno.readTextFileSync(folder.join("r.xml"));
  assert.match(xml, /<testsuites tests="3" failures="1" skipped="1">/);
  assert.match(xml, /name="&#60;fails&#62;".*<failure message="a &#34;b&#34;\ufffd"\/>/);
});

Deno.test("--filter picks cases, and a run with none fails", async () => {
  using folder = folderWith({ [SUITE]: MIXED });
  const picked = await test(folder, "--exec", "hostname Set", "--filter", "WAITS");
  assert.deepEqual([picked.code, picked.stdout.trim()], [0, "1 passed, 0 failed, 0 skipped"]);
  const none = await test(folder, "--filter", "nothing");
  assert.equal(none.code, 1);
  assert.match(none.stdout, /No test's file, group or name holds "nothing"/);
});

Deno.test("a run without GLuaTest, or without tests, says what to do", async () => {
  using folder = folderWith({ "addon/lua/autorun/a.lua": "error('at load')" });
  const alone = await moonstage(["test", "addon"], { cwd: folder.path });
  assert.equal(alone.code, 1);
  assert.match(alone.stderr, /None of these addons is GLuaTest\. Clone/);
  const empty = await test(folder);
  assert.equal(empty.code, 1);
  assert.match(empty.stdout, /outside any case:\n.*at load\n\nNo tests were found\. Put them in/);
});

Deno.test("a run that never finishes is stopped, naming the case", async () => {
  using folder = folderWith({
    [SUITE]: suiteOf(`{ name = "spins", func = function() while true do end end }`),
  });
  const { code, stdout } = await test(folder, "--exec", "moonstage_lua_callback_seconds 0.3");
  assert.equal(code, 1);
  assert.match(stdout, /suite\.lua: spins\n +The run never finished.*ran too long/);
});

Deno.test("--watch runs again at each save", async () => {
  using folder = folderWith({ [SUITE]: suiteOf(`{ name = "a", func = error }`) });
  await using run = follow(
    moonstageCommand(["test", "addon", RUNNER, "--watch"], { ...PIPES, cwd: folder.path }),
  );
  await run.printed(/0 passed, 1 failed/);
  folder.write(SUITE, suiteOf(`{ name = "a", func = os.time }`));
  await run.printed(/1 passed, 0 failed/);
  run.child.kill("SIGINT");
  assert.equal(await run.ended, 0);
});

Deno.test("the cases after a broken cleanup or beforeAll still run, each once", async () => {
  using folder = folderWith({
    [SUITE]: suiteOf(`
      { name = "first", func = function() print("ran first") end },
      { name = "messy", func = os.time, cleanup = function() error("untidy") end },
      { name = "last", func = os.time }`),
    "addon/lua/tests/demo/unready.lua":
      `return { beforeAll = function() error("no fixture") end, cases = { { name = "never", func = os.time } } }`,
  });
  const { code, stdout } = await test(folder, "--json", "r.json");
  assert.equal(code, 1);
  assert.equal(stdout.match(/ran first/g).length, 1);
  const results = JSON.parse(Deno.readTextFileSync(folder.join("r.json")));
  assert.deepEqual(
    results.map(({ name, status }) => `${name} ${status}`),
    ["never failed", "first passed", "messy failed", "last passed"],
  );
  assert.match(results[0].error, /could not start.*no fixture/);
  assert.match(results[2].error, /untidy/);
});

Deno.test("a case that fails on the game's API says that Moonstage lacks it", async () => {
  using folder = folderWith({
    [SUITE]: suiteOf(`{ name = "walks", func = function() navmesh.Load() end }`),
  });
  const { stdout } = await test(folder);
  assert.match(stdout, /suite\.lua: walks\n.*a nil value.*\n +Moonstage lacks the game's navmesh /);
});

Deno.test("a case that times out names the error that came first", async () => {
  using folder = folderWith({
    [SUITE]: suiteOf(
      `{ name = "waits", func = function() ErrorNoHalt("lost") error("Timeout", 0) end }`,
    ),
  });
  assert.match((await test(folder)).stdout, /waits\n +Timeout, after the error lost\n/);
});
