import assert from "node:assert/strict";
import { runLua, startServer } from "../../../support/server.ts";

const read = (call) => runLua(`print(util.TableToJSON(util.${call}))`);

Deno.test("the first block is read with lower-case keys, and numbers as numbers", () => {
  assert.equal(
    read(`KeyValuesToTable('Root { Name "Bob" "7" 1.5 "1-a" "2x" Sub { a b } } Other { c d }')`),
    '{"name":"Bob","7":1.5,"1-a":"2x","sub":{"a":"b"}}',
  );
});

Deno.test("escapes and letter case are options", () => {
  assert.equal(read(String.raw`KeyValuesToTable([[r { A "x\ty" }]])`), String.raw`{"a":"x\\ty"}`);
  assert.equal(
    read(String.raw`KeyValuesToTable([[r { A "x\t\"" }]], true, true)`),
    String.raw`{"A":"x\t\""}`,
  );
});

Deno.test("the ordered form keeps repeated keys", () => {
  assert.equal(
    read(`KeyValuesToTablePreserveOrder('r { a 1 a { b 2 } }')`),
    '[{"Key":"a","Value":1},{"Key":"a","Value":[{"Key":"b","Value":2}]}]',
  );
});

Deno.test("a table is written in the game's layout", () => {
  assert.equal(
    runLua(`Msg(util.TableToKeyValues({ list = { "x" }, on = true, skip = print }))`),
    '"TableToKeyValues"\n{\n\t"list"\n\t{\n\t\t"1"\t\t"x"\n\t}\n\t"on"\t\t"1"\n}',
  );
});

Deno.test("a fault is reported with its line, and what came before it is kept", () => {
  using room = startServer();
  assert.match(
    room.fail(`print(util.KeyValuesToTable('r {\\na 1\\nb "2').a)`),
    /line 3: this quote/,
  );
  assert.equal(room.takeOutput(), "1");
  assert.match(room.fail("local t = {} t.t = t util.TableToKeyValues(t)"), /cyclic reference/);
});
