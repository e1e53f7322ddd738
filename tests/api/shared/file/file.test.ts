import assert from "node:assert/strict";
import { folderWith } from "../../../support/files.ts";
import { restart } from "../../../support/restart.ts";
import { runLua, startServer } from "../../../support/server.ts";

const show = (room, ...expressions) => room.run(`print(${expressions})`).replaceAll("\t", " ");
const found = (room, args) => room.run(`print(util.TableToJSON({ file.Find(${args}) }))`);

Deno.test("every byte goes in and comes out unchanged", () => {
  using room = startServer();
  room.run(`
    all = "" for byte = 0, 255 do all = all .. string.char(byte) end
    file.Write("all.dat", all)`);
  assert.deepEqual([...Deno.readFileSync(room.folder.join("data/all.dat"))], [
    ...Array(256).keys(),
  ]);
  assert.equal(show(room, `file.Read("all.dat") == all`), "true");
});

Deno.test("appends add up, whether they are small or large", () => {
  const printed = runLua(`
    local whole = ""
    for index, size in ipairs({ 10, 10, 5000, 2 ^ 20, 5000, 1 }) do
      local part = tostring(index):rep(size)
      assert(file.Append("log.txt", part))
      whole = whole .. part
    end
    print(file.Read("log.txt") == whole)`);
  assert.equal(printed, "true");
});

Deno.test("a long append that a kill cut short is taken back at the next start", () => {
  using room = startServer({
    "data/log.txt": "whole|hal",
    "state/appends.jsonl": '{"format":"moonstage-appends","version":1}\n["log.txt",[6,11]]\n',
  });
  assert.equal(show(room, `file.Read("log.txt")`), "whole|");
});

Deno.test("a missing file gives the game's values", () => {
  using room = startServer();
  const calls = ["Read", "Exists", "IsDir", "Size", "Time"].map((f) =>
    `file.${f}("a.txt", "DATA")`
  );
  assert.equal(
    show(room, ...calls, `file.Delete("a.txt")`, `file.Open("a.txt", "r", "DATA")`),
    "nil false false -1 0 false nil",
  );
  assert.deepEqual([...Deno.readDirSync(room.folder.path)], []);
});

Deno.test("names are lower-cased, and the game's rules refuse the rest", () => {
  using room = startServer();
  const names = ["a.lua", "a", "a:b.txt", 'a"b.txt', "a  b.txt", "no/a.txt", "a\\0.txt", "a.txt/"];
  for (const name of [...names, `${"a".repeat(300)}.txt`]) {
    assert.equal(show(room, `file.Write('${name}', "")`), "false", name);
  }
  assert.equal(show(room, `file.Write("My File.TXT", "")`, `file.Read("My File.TXT")`), "true ");
  assert.equal(found(room, `"*", "DATA"`), '[["my file.txt"],[]]');
});

Deno.test("a data folder from a Windows server is read and written in place", () => {
  using room = startServer({ "data/ULib/Users.txt": "old", "data/x.log": "log" });
  assert.equal(show(room, `file.Read("ulib/users.txt")`, `file.Read("x.log")`), "old log");
  room.run(String.raw`file.Write("ULIB\\users.txt", "new")`);
  assert.equal(Deno.readTextFileSync(room.folder.join("data/ULib/Users.txt")), "new");
});

Deno.test("folders are made with their parents, renamed, and deleted only when empty", () => {
  using room = startServer();
  room.run(`file.CreateDir("a/b") file.Write("a/b/c.txt", "x")`);
  const calls = {
    'Delete("a/b")': false,
    'Rename("a/b/c.txt", "a/b/c.lua")': false,
    'Rename("a", "a/b/a")': false,
    'Rename("a/b", "d")': true,
    'Rename("d/c.txt", "E.txt")': true,
    'Delete("d")': true,
    'Delete("")': false,
    'Read("e.txt")': "x",
  };
  for (const [call, result] of Object.entries(calls)) {
    assert.equal(show(room, `file.${call}`), `${result}`, call);
  }
});

Deno.test("Find matches wildcards in one folder, in each order", () => {
  using room = startServer({
    "data/b.txt": "",
    "data/a.txt": "",
    "data/c.dat": "",
    "data/d/e.txt": "",
  });
  Deno.utimeSync(room.folder.join("data/b.txt"), 1000, 1000);
  assert.equal(found(room, `"*.*", "DATA"`), '[["a.txt","b.txt","c.dat"],["d"]]');
  assert.equal(found(room, `"?.t*t", "data", "namedesc"`), '[["b.txt","a.txt"],[]]');
  assert.equal(found(room, `"*.txt", "DATA", "dateasc"`), '[["b.txt","a.txt"],[]]');
  assert.equal(found(room, `"none/*", "DATA"`), "[[],[]]");
  assert.equal(
    show(room, `file.Time("b.txt", "DATA")`, `file.Find("*", "NOWHERE")`),
    "1000 nil nil",
  );
});

Deno.test("each search path sees its own part", () => {
  using room = startServer({ "mods/m/lua/x.lua": "-- x", "data/d.txt": "d" });
  const seen = {
    LUA: ["x.lua"],
    GAME: ["lua/x.lua", "data/d.txt", "addons/m/lua/x.lua"],
    MOD: ["data/d.txt", "addons/m/lua/x.lua"],
    THIRDPARTY: ["lua/x.lua"],
    BASE_PATH: ["garrysmod/data/d.txt"],
  };
  const paths = [...new Set(Object.values(seen).flat())];
  for (const [searchPath, expected] of Object.entries(seen)) {
    const readable = paths.filter((path) =>
      show(room, `file.Read("${path}", "${searchPath}")`) !== "nil"
    );
    assert.deepEqual(readable.sort(), expected.sort(), searchPath);
  }
  assert.equal(found(room, `"addons/*", "MOD"`), '[[],["m"]]');
  assert.equal(
    show(room, `file.Read("lua/x.lua", true)`, `file.Open("a.txt", "w", "GAME")`),
    "-- x nil",
  );
});

Deno.test("no path leaves its mount by dots, an absolute path or a link", () => {
  using room = startServer({ "outside/secret.txt": "secret", "data/in.txt": "in" });
  const { join } = room.folder;
  Deno.symlinkSync(join("outside"), join("data/folder"));
  Deno.symlinkSync(join("outside/secret.txt"), join("data/link.txt"));
  Deno.symlinkSync(join("outside/new.txt"), join("data/dangling.txt"));
  const names = ["../outside/secret.txt", "folder/secret.txt", "link.txt", "dangling.txt"];
  for (const name of [...names, join("outside/secret.txt")]) {
    const calls = ["Read(N)", "Write(N, 1)", "Append(N, 1)", "Delete(N)", `Rename("in.txt", N)`];
    const results = show(room, ...calls.map((call) => `file.${call.replace("N", `"${name}"`)}`));
    assert.equal(results, "nil false false false false", name);
    assert.match(
      room.fail(`moonstage.OpenRecords("${name.replace(/^\//, "../")}", { columns = { "a" } })`),
      /bad argument #1/,
    );
  }
  room.run(`file.CreateDir("folder/new")`);
  assert.equal(found(room, `"*", "DATA"`), '[["in.txt"],[]]');
  assert.deepEqual([...Deno.readDirSync(join("outside"))].map(({ name }) => name), ["secret.txt"]);
  assert.equal(Deno.readTextFileSync(join("outside/secret.txt")), "secret");
});

Deno.test("the server's secrets are hidden even when its root is mounted as an addon", () => {
  using root = folderWith({ "state/secrets.jsonl": "x", "cfg/server.cfg": "", "readme.txt": "hi" });
  using room = startServer({}, { root: root.path, addons: [root.path] });
  assert.equal(show(room, `file.Read("readme.txt", "GAME")`), "hi");
  for (const searchPath of ["GAME", "MOD", "THIRDPARTY", "DATA", "LUA", "BASE_PATH"]) {
    for (const path of ["state/secrets.jsonl", "../state/secrets.jsonl", "CFG/server.cfg"]) {
      assert.equal(show(room, `file.Read("${path}", "${searchPath}")`), "nil");
    }
  }
});

Deno.test("AsyncRead calls back on the next tick, or at once if told to", async () => {
  using room = startServer({ "data/a.txt": "A" });
  const printed = room.run(`
    file.AsyncRead("a.txt", "DATA", print)
    file.AsyncRead("b.txt", "DATA", print, true)`);
  assert.equal(printed, "b.txt\tDATA\t-1\t");
  assert.equal(await room.wait(0.01), "a.txt\tDATA\t0\tA");
});

Deno.test("a File's typed values are little-endian, and nil past the end", () => {
  const printed = runLua(`
    local values = { Bool = true, Byte = 200, Short = -2, UShort = 258, Long = -3, ULong = 4e9,
      Float = 0.5, Double = 0.1, UInt64 = "18446744073709551615" }
    local out = file.Open("a.dat", "wb", "DATA")
    for name, value in pairs(values) do out["Write" .. name](out, value) end
    out:Close()
    local f = file.Open("a.dat", "rb", "DATA")
    for name, value in pairs(values) do assert(f["Read" .. name](f) == value, name) end
    print(f:EndOfFile(), f:ReadLong(), f:Read(1), f:Size(), tostring(out))
    f:Seek(2) f:Skip(2)
    print(f:Tell(), f:Read(2):byte(1, 2))`);
  assert.equal(printed, "true\tnil\tnil\t34\tFile [NULL]\n4\t2\t1");
});

Deno.test("ReadLine keeps line feeds, drops carriage returns and stops at 8192 bytes", () => {
  using room = startServer({ "data/a.txt": `one\r\n${"x".repeat(8200)}` });
  room.run(`f = file.Open("a.txt", "r", "DATA")`);
  assert.equal(
    show(room, "f:ReadLine()", "#f:ReadLine()", "#f:ReadLine()", "f:ReadLine()"),
    "one\n 8192 8 nil",
  );
  assert.match(room.fail("f:Close() f:Read()"), /Tried to use a NULL File!/);
});

Deno.test("a file keeps its old contents until a flush, and a seek overwrites", () => {
  using room = startServer({ "data/a.txt": "old" });
  const after = (code) => room.run(`${code} print(file.Read("a.txt"), f:Size())`);
  assert.equal(after(`f = file.Open("a.txt", "w", "DATA") f:Write("new")`), "old\t0");
  assert.equal(after(`f:Flush() f:Write("er")`), "new\t3");
  assert.equal(after(`f:Flush()`), "newer\t5");
  assert.equal(after(`f:Seek(0) f:Write("f") f:Flush()`), "fewer\t5");
});

Deno.test("a file that is never closed is saved, unless its path has changed since", async () => {
  using room = startServer({ "data/log.txt": "1" });
  room.run(`
    file.Open("log.txt", "a", "DATA"):Write("2")
    for _, name in ipairs({ "a.txt", "b.txt", "c.txt" }) do file.Open(name, "w", "DATA"):Write("early") end
    file.Write("b.txt", "late")
    file.Delete("c.txt")`);
  await room.wait(0.01);
  assert.equal(show(room, `file.Read("log.txt")`), "12");
  using next = restart(room);
  assert.equal(
    show(next, ...["a", "b", "c"].map((name) => `file.Read("${name}.txt")`)),
    "early late nil",
  );
});
