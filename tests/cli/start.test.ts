import assert from "node:assert/strict";
import { serve } from "../../mod.ts";
import { CHECKOUT, moonstage, moonstageCommand } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { follow, PIPES } from "../support/process.ts";
import { until } from "../support/web.ts";

const FAREWELL = {
  "mods/bye.lua": `hook.Add("ShutDown", "bye", function() print("shut down") end)`,
};
const LISTENING = /^Listening on (http:\/\/127\.0\.0\.1:\d+)\nOwner link.*http/m;

const start = (folder, args = [], options = {}) =>
  follow(
    moonstageCommand(["start", "--port", "0", ...args], { ...PIPES, cwd: folder.path, ...options }),
  );

Deno.test("start takes commands from its input, reloads what is saved, and ends at quit", async () => {
  using folder = folderWith(FAREWELL);
  await using server = start(folder, ["--exec", "echo first"], { stdin: "piped" });
  await server.printed(LISTENING);
  await server.type("lua_run print(6 * 7, '\\27[2Jplain')\n");
  await server.printed(/^first\n[^]*^42\t\[2Jplain$/m);
  folder.write("mods/new/lua/autorun/hi.lua", `print("dropped in")`);
  await server.printed(/dropped in/);
  folder.write("mods/new/lua/autorun/hi.lua", `print("saved again")`);
  await server.printed(/saved again/);
  await server.type("quit\n");
  assert.equal(await server.ended, 0);
  assert.match(server.output, /shut down\n$/);
  await server.child.stdin.close();
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  Deno.test(`start serves with its input closed, until ${signal} runs ShutDown`, async () => {
    using folder = folderWith(FAREWELL);
    await using server = start(folder, ["--timestamps"]);
    const [, url] = await server.printed(/^\d{4}-[\d-]+T[\d:.]+Z Listening on (\S+)/m);
    assert.deepEqual(await (await fetch(`${url}/api/screens`)).json(), []);
    server.child.kill(signal);
    assert.equal(await server.ended, 0);
    assert.match(server.output, /shut down\n$/);
  });
}

Deno.test("a port in use is refused before any mod runs", async () => {
  using folder = folderWith({ "mods/m.lua": `print("ran")` });
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { code, stdout, stderr } = await moonstage(["start", "--port", `${listener.addr.port}`], {
    cwd: folder.path,
  });
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /^moonstage: Cannot listen on .*the port is in use/);
});

Deno.test("on a terminal, the console completes, edits and remembers", async () => {
  using folder = folderWith({
    "mods/m.lua": `concommand.Add("paint", function(_, _, args) print("painted " .. args[1]) end,
      function(name) return { name .. " red", name .. " blue" } end)`,
  });
  const tmux = (...args) =>
    new TextDecoder().decode(
      new Deno.Command("tmux", { args: ["-S", folder.join("socket"), ...args] }).outputSync()
        .stdout,
    );
  const shows = (pattern) => until(() => pattern.test(tmux("capture-pane", "-p").trimEnd()));
  const press = async (key, pattern) => {
    tmux("send-keys", key);
    await shows(pattern);
  };
  tmux(
    "new-session",
    "-d",
    "-c",
    folder.path,
    Deno.execPath(),
    "run",
    "-A",
    `${CHECKOUT}main.ts`,
    "start",
    "--port",
    "0",
  );
  try {
    await shows(/\n\]$/);
    await press("pai", /\] pai$/);
    await press("Tab", /\] paint$/);
    await press("Tab", /\n {2}paint red\n {2}paint blue\n\] paint$/);
    await press("Tab", /\] paint red$/);
    await press("Tab", /\] paint blue$/);
    await press("Enter", /\npainted blue\n\]$/);
    await press("Up", /\npainted blue\n\] paint blue$/);
    await press("BSpace", /\] paint blu$/);
  } finally {
    tmux("send-keys", "C-c");
    await until(() => tmux("list-sessions") === "");
  }
});

Deno.test("a program can serve two rooms, and close them", async () => {
  using folder = folderWith({ "a/mods/m.lua": FAREWELL["mods/bye.lua"], "b/mods/m.lua": "" });
  let printed = "";
  const output = { write: (text) => printed += text, writeError: assert.fail };
  await using first = await serve({ root: folder.join("a"), port: 0, output });
  await using second = await serve({ root: folder.join("b"), port: 0, output });
  first.execute("quit");
  await first.closed;
  assert.equal(printed, "shut down\n");
  assert.deepEqual(await (await fetch(`${second.url}/api/screens`)).json(), []);
});
