import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { moonstage } from "../support/cli.ts";

const folder = fileURLToPath(new URL("cases/", import.meta.url));

for (const { name } of Deno.readDirSync(folder)) {
  if (!name.endsWith(".lua")) continue;
  Deno.test(`${name} prints its expected output`, async () => {
    const { stdout, stderr, code } = await moonstage(["run", folder + name]);
    const expected = Deno.readTextFileSync(folder + name.replace(/lua$/, "out"));
    assert.deepEqual({ stdout, stderr, code }, { stdout: expected, stderr: "", code: 0 });
  });
}
