import assert from "node:assert/strict";
import * as fc from "fast-check";
import { binaryToBytes } from "../../../../src/text/bytes.ts";
import { runLua, startServer } from "../../../support/server.ts";

const encode = (table) => runLua(`print(util.TableToJSON(${table}))`);

function jsonFunctions({ server: { lua } }) {
  return {
    decode: (...args) => lua.callLibrary("util", "JSONToTable", ...args)[0],
    encode: (...args) => lua.callLibrary("util", "TableToJSON", ...args)[0],
  };
}

Deno.test("vectors and angles are written as strings, and colours as objects", () => {
  assert.equal(
    encode("{ Vector(1000, 20, 3), Angle(0, 90, -0.00001), Vector(0.1, 1/3, 0), Color(1, 2, 3) }"),
    '["[1000 20 3]","{0 90 0}","[0.1 0.3333 0]",{"r":1,"g":2,"b":3,"a":255}]',
  );
});

Deno.test("strings in the form of a vector or angle are read as one, and near misses are not", () => {
  const printed = runLua(`
    local list = util.JSONToTable('["[1 2 3.5]", "{0 90 0}", "[1 2]", "[a b c]", "[1 2 3}", {"r":1}]')
    for _, value in ipairs(list) do Msg(type(value), " ") end
    print(list[1].z, IsColor(list[6]))`);
  assert.equal(printed, "Vector Angle string string string table 3.5\tfalse");
});

Deno.test("only a whole sequence becomes an array", () => {
  assert.equal(
    encode("{ {}, {1, 2}, {1, nil, 3}, {1, x = 2}, {[0] = 1}, {[1.5] = 1, [true] = 2} }"),
    '[[],[1,2],{"1":1,"3":3},{"1":1,"x":2},{"0":1},{"1.5":1,"true":2}]',
  );
});

Deno.test("what JSON has no form for is left out", () => {
  assert.equal(
    encode("{ a = 0/0, b = math.huge, c = print, d = NULL, [{}] = 1, e = 1 }"),
    '{"e":1}',
  );
});

Deno.test("pretty output has one element a line, indented by tabs", () => {
  assert.equal(encode("{ a = { 1, {} } }, true"), '{\n\t"a": [\n\t\t1,\n\t\t[]\n\t]\n}');
});

Deno.test("the classic switch adds .0 and bares PrintTable's keys, and both spellings are read", () => {
  using room = startServer();
  const script = `
    print(util.TableToJSON({ [7] = 255, x = 0.5 }))
    PrintTable(util.JSONToTable('{"b":{"2":255.0,"10":255},"a":"[1 2 3]"}'))`;
  const vector = "1.000000 2.000000 3.000000";
  assert.equal(
    room.run(script),
    `{"7":255,"x":0.5}\n["a"]\t=\t${vector}\n["b"]:\n\t\t[2]\t=\t255\n\t\t[10]\t=\t255`,
  );
  room.command("moonstage_classic_output 1");
  assert.equal(
    room.run(script),
    `{"7":255.0,"x":0.5}\na\t=\t${vector}\nb:\n\t\t2\t=\t255\n\t\t10\t=\t255`,
  );
});

Deno.test("PrintTable shows a cycle as an address, and a shared table each time", () => {
  assert.match(
    runLua("local shared = { 1 } local t = { a = shared, b = shared } t.c = t PrintTable(t)"),
    /^\["a"\]:\n\t\t\[1\]\t=\t1\n\["b"\]:\n\t\t\[1\]\t=\t1\n\["c"\]\t=\ttable: 0x\w+$/,
  );
});

Deno.test("keys become numbers and booleans unless conversions are ignored", () => {
  const printed = runLua(`
    for _, ignore in ipairs({ false, true }) do
      local json = '{"76561197960279927":1,"true":1,"nan":1,"1x":1}'
      for key in pairs(util.JSONToTable(json, false, ignore)) do Msg(type(key):sub(1, 1)) end
    end`);
  assert.equal(printed, "nbssssss");
});

Deno.test("null leaves a hole, and escapes are decoded beside raw bytes", () => {
  const printed = runLua(String.raw`
    local list = util.JSONToTable('[1,null,"\\u00e9\\ud83d\\ude00\\n\255"]')
    print(list[2], list[3] == "é😀\n\255")`);
  assert.equal(printed, "nil\ttrue");
});

Deno.test("invalid JSON and a root that is no table give nil, silently", () => {
  using room = startServer();
  const { decode } = jsonFunctions(room);
  const texts = [
    "",
    "5",
    '"a"',
    "null",
    "{",
    "[1,]",
    "{a:1}",
    "[01]",
    "[1] x",
    '["\n"]',
    '["\\x"]',
  ];
  for (const text of texts) assert.equal(decode(text), undefined, text);
  assert.equal(room.takeErrors(), "");
});

Deno.test("text past a limit gives nil and says which limit", () => {
  using room = startServer();
  const { decode } = jsonFunctions(room);
  const listOf = (length) => JSON.stringify(Array(length).fill(0));
  assert.equal(decode(listOf(15_000)).length, 15_000);
  assert.equal(decode(listOf(15_001)), undefined);
  assert.match(room.takeErrors(), /more than 15000 keys/);
  assert.equal(decode(listOf(15_001), true).length, 15_001);
  assert.equal(decode("[".repeat(100_000), true), undefined);
  assert.match(room.takeErrors(), /nested more than 1000 deep/);
});

Deno.test("a cyclic, deep or huge table is an error that leaves the old file", () => {
  using room = startServer({ "data/save.json": "old" });
  const save = (build) =>
    room.fail(`local t = {} ${build} file.Write("save.json", util.TableToJSON(t))`);
  assert.match(save("t.a = { t }"), /attempt to serialize structure with cyclic reference/);
  assert.match(save("for i = 1, 1000 do t = { t } end"), /nested more than 1000 deep/);
  assert.match(save("for i = 1, 60 do t = { t, t } end"), /more than 64 MB/);
  assert.equal(room.run(`print(file.Read("save.json"))`), "old");
});

Deno.test("any table of JSON's types comes back equal, bytes and all", async () => {
  using room = startServer();
  const { lua } = room.server;
  room.run(`
    local function same(a, b)
      if not istable(a) or not istable(b) then return a == b end
      for key, value in pairs(a) do if not same(value, b[key]) then return false end end
      return table.Count(a) == table.Count(b)
    end
    function survives(key, value, pretty)
      local t = { [key] = value }
      return same(t, util.JSONToTable(util.TableToJSON(t, pretty)))
    end`);
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      number,
      fc.boolean(),
      fc.uint8Array(),
      fc.string({ unit: "binary" }),
      fc.array(tie("value"), { maxLength: 5 }),
      fc.dictionary(fc.string().map((key) => `k${key}`), tie("value"), {
        maxKeys: 5,
        noNullPrototype: true,
      }),
    ),
  }));
  await fc.assert(
    fc.property(
      number,
      value,
      fc.boolean(),
      (...args) => lua.call(lua.lookUp("survives"), ...args)[0],
    ),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("fuzzed text is accepted exactly when JSON.parse accepts it", async () => {
  using room = startServer();
  const { decode, encode } = jsonFunctions(room);
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom("", ...'{}[]",:\\u0-.e \n\xff')), {
    maxLength: 3,
  });
  const isTable = (text) => {
    try {
      return JSON.parse(text) instanceof Object;
    } catch {
      return false;
    }
  };
  await fc.assert(
    fc.property(fc.json(), damage, (json, edits) => {
      const characters = [...json];
      for (const [at, character] of edits) characters[at % characters.length] = character;
      const text = characters.join("");
      const table = decode(binaryToBytes(text));
      assert.equal(table !== undefined, isTable(text));
      if (table) assert.ok(isTable(encode(table)));
    }),
    { seed: 3, numRuns: 3000 },
  );
});
