import assert from "node:assert/strict";
import { CHECKOUT } from "../support/cli.ts";
import { startServer } from "../support/server.ts";
import { startSite } from "../support/web.ts";

Deno.test("a source past the size limit is refused unread, until the limit is raised", () => {
  using room = startServer();
  const large = `RunString("print(1) --" .. ("x"):rep(9 * 2 ^ 20))`;
  assert.match(room.fail(large), /RunString:1: chunk is too large \(the limit is 8 MB\)/);
  room.command("moonstage_lua_source_megabytes 10");
  assert.equal(room.run(large), "1");
});

Deno.test("the nesting limit can be raised, and no setting of it lets a source do harm", () => {
  using room = startServer();
  const nested = (depth) => `print(${"(".repeat(depth)}1${")".repeat(depth)})`;
  assert.match(room.fail(nested(380)), /too many syntax levels/);
  room.command("moonstage_lua_source_nesting 1000000");
  assert.equal(room.run(nested(380)), "1");
  assert.match(room.fail(`\n${nested(100_000)}`), /:2: chunk has too many syntax levels/);
});

Deno.test("each variable in the table of limits exists, with the default that is stated", async () => {
  await using site = await startSite();
  const rows = Deno.readTextFileSync(`${CHECKOUT}docs/limits.md`)
    .matchAll(/^\|[^|]+\| ([\d,]*\d|none)[^|]*\| `(\w+)` +\|/gm).toArray();
  assert.ok(rows.length >= 19, `Only ${rows.length} rows name a variable`);
  for (const [, stated, name] of rows) {
    const expected = stated === "none" ? "0" : stated.replaceAll(",", "");
    assert.equal(site.server.console.findVariable(name)?.defaultValue, expected, name);
  }
});
