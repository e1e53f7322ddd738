import assert from "node:assert/strict";
import * as fc from "fast-check";
import { assertResults, quote } from "../../../support/luajit.ts";
import { runLua, startServer } from "../../../support/server.ts";

/** "hello hello hello" from `xz --format=lzma`, with its size filled in. */
const FROM_XZ = 'util.Base64Decode("XQAAgAARAAAAAAAAAAA0GUnujelPfzXFo///eKQAAA==")';

Deno.test("another encoder's LZMA is read, up to the size that the caller allows", () => {
  assertResults([
    [`util.Decompress(${FROM_XZ}), util.Decompress(${FROM_XZ}, 16)`, "hello hello hello | nil"],
    ['util.Compress("abc"):byte(6, 13)', "3 | 0 | 0 | 0 | 0 | 0 | 0 | 0"],
    [
      '#util.Compress(""), #util.Decompress(""), util.Decompress("not compressed at all")',
      "0 | 0 | nil",
    ],
  ]);
});

Deno.test("any bytes survive compression", async () => {
  using room = startServer();
  const runs = fc.array(fc.tuple(fc.nat(255), fc.nat(300)), { maxLength: 40, size: "max" });
  await fc.assert(
    fc.property(runs, (runs) => {
      const data = quote(
        runs.map(([byte, count]) => String.fromCharCode(byte).repeat(count)).join(""),
      );
      const source = `local data = ${data} print(util.Decompress(util.Compress(data)) == data)`;
      assert.equal(room.run(source), "true");
    }),
    { seed: 51, numRuns: 40 },
  );
});

Deno.test("a stream that is cut anywhere gives the whole data or nil", () => {
  const output = runLua(`
    local data = ("the quick brown fox"):rep(3) .. util.SHA256("")
    local packed = util.Compress(data)
    local wrong, refused = 0, 0
    for length = 1, #packed do
      local found = util.Decompress(packed:sub(1, length))
      if found == nil then refused = refused + 1 elseif found ~= data then wrong = wrong + 1 end
    end
    print(wrong, refused > #packed - 16)`);
  assert.equal(output, "0\ttrue");
});
