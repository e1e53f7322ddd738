import assert from "node:assert/strict";
import { moonstage } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";

Deno.test("run loads the mods, the file, the commands and the ticks, then shuts down", async () => {
  using folder = folderWith({
    "mods/m.lua": `hook.Add("ShutDown", "m", function() print("down") end) print("mod")`,
    "extra/lua/autorun/e.lua": `print("addon")`,
    "script.lua":
      `MsgC(Color(255, 0, 0), "file\\n") timer.Simple(3600, function() print("an hour on") end)`,
  });
  const args = [
    "run",
    "script.lua",
    "--root",
    ".",
    "--addon",
    "extra",
    "--exec",
    "echo command",
    "--for",
    "3600",
  ];
  assert.deepEqual(await moonstage(args, { cwd: folder.path }), {
    code: 0,
    stdout: "addon\nmod\nfile\ncommand\nan hour on\ndown\n",
    stderr: "",
  });
});

Deno.test("without --root, run loads no mods and leaves nothing behind", async () => {
  using folder = folderWith({
    "mods/m.lua": `print("mod")`,
    "script.lua": `file.Write("a.txt", "x") print(10 / 2)`,
  });
  const env = { FENGARICONF: '{"LUA_COMPAT_FLOATSTRING":false,"LUAI_MAXSTACK":10}' };
  assert.equal((await moonstage(["run", "script.lua"], { cwd: folder.path, env })).stdout, "5\n");
  assert.equal([...Deno.readDirSync(folder.path)].length, 2);
});

Deno.test("a Lua error goes to standard error, with status 1", async () => {
  using folder = folderWith({ "script.lua": `print("before")\nerror("boom")` });
  const { code, stdout, stderr } = await moonstage(["run", "script.lua"], { cwd: folder.path });
  assert.deepEqual([code, stdout], [1, "before\n"]);
  assert.match(stderr, /^\[ERROR\] script\.lua:2: boom/);
});

Deno.test("a wrong call says what is wrong, with status 2", async () => {
  using folder = folderWith({ "script.lua": "" });
  for (
    const [args, message] of [
      [["run", "script.lua", "--fast"], "Unknown flag --fast"],
      [["run", "absent.lua"], 'Cannot find the file "absent.lua"'],
      [["run", "script.lua", "--for", "soon"], '--for takes a number of seconds, not "soon"'],
      [["run", "script.lua", "--for=-1"], '--for takes a number of seconds, not "-1"'],
      [["run", "script.lua", "--exec", "--for", "1"], "--exec needs a value"],
      [["check", "script.lua", "--json=yes"], "--json takes no value"],
      [["dance"], 'Unknown command "dance"'],
    ]
  ) {
    const { code, stderr } = await moonstage(args, { cwd: folder.path });
    assert.deepEqual([code, stderr.split("\n")[0]], [2, `moonstage: ${message}`]);
  }
});

Deno.test("--help and --version work with and without a command", async () => {
  assert.match((await moonstage(["--help"])).stdout, /^Usage: moonstage COMMAND/);
  assert.match((await moonstage(["run", "--help"])).stdout, /^Usage: moonstage run/);
  assert.match((await moonstage(["--version"])).stdout, /^moonstage \d+\.\d+\.\d+\n$/);
});
