import assert from "node:assert/strict";
import { SimulatedClock } from "../../../../src/hooks/clock.ts";
import { assertResults, examples } from "../../../support/luajit.ts";
import { runLua, startServer } from "../../../support/server.ts";

Deno.test("hashes match their published test vectors", () => {
  assertResults(examples`
    util.CRC("123456789"), util.MD5("abc") --> 3421780262 | 900150983cd24fb0d6963f7d28e17f72
    util.SHA1("abc") --> a9993e364706816aba3e25717850c26c9cd0d89d
    util.SHA256("abc") --> ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
  `);
});

Deno.test("Base64 carries any bytes, in lines unless asked not to", () => {
  assertResults(examples`
    util.Base64Encode("\255\0"), util.Base64Decode("/w\nA="), util.Base64Decode("aGk") --> /wA= | \255\0 | hi
    util.Base64Encode(("x"):rep(60)):find("\n"), util.Base64Encode(("x"):rep(60), true):find("\n") --> 77 | nil
  `);
});

Deno.test("a shared random number depends only on its name and seed", () => {
  const draw = (args) => Number(runLua(`print(util.SharedRandom(${args}))`));
  const number = draw(`"spread", 5, 6`);
  assert.ok(number >= 5 && number < 6);
  assert.equal(draw(`"spread", 5, 6, 0`), number);
  assert.notEqual(draw(`"spread", 5, 6, 1`), number);
});

Deno.test("values are converted by the name or number of a type", () => {
  assertResults(examples`
    util.StringToType("2.5", "Int"), util.StringToType("0", "bool"), util.StringToType("1 2 3", "vector").z --> 3 | false | 3
    util.TypeToString(Angle(1, 2, 3)), util.TypeToString(1.50), util.NiceFloat(100) --> 1.00 2.00 3.00 | 1.5 | 100
    local t = {} AccessorFunc(t, "size", "Size", FORCE_NUMBER) t:SetSize("7") return t:GetSize() + t.size --> 14
    local t = {} AccessorFunc(t, "tint", "Tint", FORCE_COLOR) t:SetTint("1 2 3 4") return t.tint.a --> 4
    TypeID(Vector()) == TYPE_VECTOR, TYPE_FILE, TYPE_COUNT, Either(nil, 1, 2) --> true | 34 | 44 | 2
  `);
});

Deno.test("a stack gives its values back from the top", () => {
  assertResults(examples`
    local s = util.Stack() for i = 1, 5 do s:Push(i) end return s:Pop(2), s:Top(), s:Size(), unpack(s:PopMulti(2)) --> 4 | 3 | 3 | 3 | 2
    util.Stack():Pop() --> error: attempted to pop 1 element in stack of length 0
  `);
});

Deno.test("timers and coroutine.wait follow game time", async () => {
  using room = startServer();
  room.run(`
    stopwatch = util.Timer(1)
    local waiter = coroutine.create(function() coroutine.wait(1) print("waited") end)
    hook.Add("Think", "resume", function() coroutine.resume(waiter) end)`);
  assert.equal(await room.wait(0.9), "");
  assert.equal(room.run("print(stopwatch:Elapsed())"), "false");
  assert.equal(await room.wait(0.2), "waited");
  assert.equal(
    room.run("print(stopwatch:Elapsed(), stopwatch:GetElaspedTime() > 1)"),
    "true\ttrue",
  );
});

Deno.test("os tells the realm's time, and its clock moves while a script runs", () => {
  using room = startServer({}, { clock: new SimulatedClock(86_400.5) });
  assert.equal(room.run(`print(os.time(), os.date("!%F %T"))`), "86400\t1970-01-02 00:00:00");
  assert.match(room.run("print(util.DateStamp())"), /^1970-1-[12] \d\d-\d\d-00$/);
  assert.equal(room.run("local start = os.clock() repeat until os.clock() > start print(1)"), "1");
});

Deno.test("a module's globals go into its table", () => {
  using room = startServer({
    "mods/shop/lua/includes/modules/shop.lua": `
      module("shop.till", package.seeall)
      function Describe() return tostring(_NAME) .. " in " .. _PACKAGE end`,
  });
  const output = room.run(`require("shop") print(shop.till.Describe(), Describe)`);
  assert.equal(output, "shop.till in shop.\tnil");
  assert.match(room.fail(`taken = 1 module("taken")`), /name conflict for module 'taken'/);
});

Deno.test("collectgarbage measures the heap and keeps its settings", () => {
  using room = startServer({}, { heapBytes: () => 2560 });
  assert.equal(room.run(`print(collectgarbage("count"), gcinfo())`), "2.5\t2");
  assert.equal(room.run(`collectgarbage("setpause", 50) print(collectgarbage("setpause"))`), "50");
  assert.match(room.fail(`collectgarbage("sweep")`), /invalid option 'sweep'/);
});
