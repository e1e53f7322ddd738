import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { generateReference } from "../tools/reference.ts";
import { CHECKOUT } from "./support/cli.ts";

Deno.test("the API reference and the editor definitions are current", async () => {
  const stale = [...await generateReference()]
    .filter(([path, text]) => Deno.readTextFileSync(CHECKOUT + path) !== text)
    .map(([path]) => path);
  assert.deepEqual(stale, [], "Run deno task reference");
});

Deno.test("every link between the docs leads to a file", () => {
  const pages = readdirSync(`${CHECKOUT}docs`, { recursive: true }).map((name) => `docs/${name}`);
  const links = ["README.md", ...pages].filter((page) => page.endsWith(".md")).flatMap((page) =>
    [...Deno.readTextFileSync(CHECKOUT + page).matchAll(/\]\(([\w./-]+)(?:#[\w-]*)?\)/g)]
      .map(([, target]) => join(dirname(page), target))
  );
  assert.ok(links.includes("docs/hosting.md"));
  assert.deepEqual(links.filter((path) => !existsSync(CHECKOUT + path)), []);
});
