import assert from "node:assert/strict";
import * as fc from "fast-check";
import { call, fn, results } from "../../src/runtime/mod.ts";
import { startServer } from "../support/server.ts";

function roomWith(functions) {
  const room = startServer();
  room.server.lua.api.globals("shared", functions);
  return room;
}

Deno.test("every signature of the API can be read", () => {
  using room = startServer();
  room.server.lua.api.validate();
  const { entries } = room.server.lua.api;
  assert.deepEqual(entries.filter(({ help }) => help === "").map(({ name }) => name), []);
});

Deno.test("arguments are converted, defaulted and gathered as the signature says", () => {
  using room = roomWith({
    show: fn(
      "a: integer, b: string, c: number|string, d: number = 7, ...rest: any -> string",
      "",
      (...args) => JSON.stringify(args),
    ),
  });
  assert.equal(
    room.run(`print(show("2.9", 10, "5", nil, true, nil))`),
    `[2,"10","5",7,[true,null]]`,
  );
});

Deno.test("a bad argument is named in Lua's words, not counting self", () => {
  using room = roomWith({ need: fn("self: table, n: number", "", () => {}) });
  assert.match(
    room.fail("need({})"),
    /test\.lua:1: bad argument #2 to 'need' \(number expected, got no value\)/,
  );
  assert.match(
    room.fail("local t = { go = need } t:go({})"),
    /bad argument #1 to 'go' \(number expected, got table\)/,
  );
});

Deno.test("Firefox's words for a full stack become Lua's", () => {
  using room = roomWith({
    deep: fn("", "", () => {
      throw new Error("too much recursion");
    }),
  });
  assert.match(room.fail("deep()"), /test\.lua:1: stack overflow/);
});

Deno.test("a function returns nothing, nil, tables or several values", () => {
  using room = roomWith({
    none: fn("", "", () => {}),
    absent: fn("-> any", "", () => undefined),
    several: fn("-> table, table", "", () => results([1, [2]], { key: "value" })),
  });
  assert.equal(
    room.run(
      `local list, record = several() print(select("#", none()), select("#", absent()), list[2][1], record.key)`,
    ),
    "0\t1\t2\tvalue",
  );
});

Deno.test("an error passes through a generator body, whose finally block runs", () => {
  let cleanedUp = false;
  using room = roomWith({
    through: fn("callback: function", "", function* (callback) {
      try {
        yield call(callback);
      } finally {
        cleanedUp = true;
      }
    }),
  });
  assert.equal(
    room.run(`print(select(2, pcall(through, function() error({ code = 7 }) end)).code)`),
    "7",
  );
  assert.ok(cleanedUp);
});

Deno.test("any bytes survive a trip through the host as text", async () => {
  using room = roomWith({ echo: fn("text: string -> string", "", (text) => text) });
  const byte = fc.oneof(
    fc.integer({ min: 0, max: 255 }),
    fc.constantFrom(0xc3, 0xa9, 0xed, 0xb2, 0x80, 0xf0, 0x9f),
  );
  await fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      const literal = `"${bytes.map((each) => `\\${each}`).join("")}"`;
      assert.equal(room.run(`print(echo(${literal}) == ${literal})`), "true");
    }),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("two servers in one process share nothing", () => {
  using first = startServer();
  using second = startServer();
  first.run(`secret = 1 string.extra = 1 hook.Add("E", "e", print)`);
  assert.equal(second.run(`print(secret, ("").extra, hook.GetTable().E)`), "nil\tnil\tnil");
});
