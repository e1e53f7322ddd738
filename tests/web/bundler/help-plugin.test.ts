import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { withBlankRealms } from "../../../src/cli/blank-realms.ts";
import { withoutHelp } from "../../../src/web/bundler/help-plugin.ts";
import { CHECKOUT } from "../../support/cli.ts";

Deno.test("a declaration loses its help and its names, but keeps its checks", () => {
  const { code } = withoutHelp(`fn("text: string, at?: integer -> string", "Cuts it.", cut)`);
  assert.equal(code, `fn("string, ?: integer -> ", "", cut)`);
});

Deno.test("every sentence that is left out of the worker is the help of a function", async () => {
  const helps = await withBlankRealms((realms) =>
    realms.flatMap(({ lua }) => lua.api.entries.map(({ help }) => help))
  );
  const dropped = ["src/api/shared", "src/api/client", "src/runtime"].flatMap((folder) =>
    readdirSync(CHECKOUT + folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .flatMap((name) => withoutHelp(readFileSync(`${CHECKOUT}${folder}/${name}`, "utf8")).dropped)
  );
  const isHelp = (literal) => {
    const pieces = literal.slice(1, -1).split(/\$\{.*?\}/);
    return helps.some((help) => pieces.every((piece) => help.includes(piece)));
  };
  assert.ok(dropped.length > 0);
  assert.deepEqual(dropped.filter((literal) => !isHelp(literal)), []);
});
