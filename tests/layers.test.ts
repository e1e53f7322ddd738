import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path/posix";
import { CHECKOUT } from "./support/cli.ts";

const DOMAIN = ["hooks", "world", "media", "storage", "midi", "console"];
const BELOW_API = [...DOMAIN, "runtime", "text"];

/** What each folder of src/ may import. The page shares the socket protocol's types with web. */
const ALLOWED = {
  cli: ["web", "client", "api", ...BELOW_API],
  web: ["api", ...BELOW_API],
  client: ["web", "api", ...BELOW_API],
  api: BELOW_API,
  runtime: ["text"],
  text: [],
  ...Object.fromEntries(DOMAIN.map((folder) => [folder, [...DOMAIN, "text"]])),
};

const imports = readdirSync(`${CHECKOUT}src`, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [
      ...readFileSync(`${CHECKOUT}src/${file}`, "utf8").matchAll(
        /(?:\bfrom |^import |\bimport\()"([^"]+)"/gm,
      ),
    ]
      .map(([, name]) => ({
        file,
        target: name.startsWith(".") ? normalize(join(dirname(file), name)) : `:${name}`,
      }))
  );

const folderOf = (path) => path.split("/")[0];

Deno.test("imports point one way", () => {
  assert.ok(imports.length > 100);
  const wrong = imports.filter(({ file, target }) =>
    folderOf(target) in ALLOWED && folderOf(target) !== folderOf(file) &&
    !ALLOWED[folderOf(file)].includes(folderOf(target))
  );
  assert.deepEqual(wrong, []);
});

Deno.test("only the runtime imports fengari, and others enter it through its mod.ts", () => {
  const wrong = imports.filter(({ file, target }) =>
    folderOf(file) !== "runtime" &&
    (target.startsWith(":fengari") ||
      (folderOf(target) === "runtime" && target !== "runtime/mod.ts"))
  );
  assert.deepEqual(wrong, []);
});

Deno.test("of Node's modules, which are slow to start, run always loads only node:path", () => {
  const args = ["info", "--json", "src/cli/run.ts"];
  const { stdout } = new Deno.Command(Deno.execPath(), { args, cwd: CHECKOUT }).outputSync();
  const { roots, modules } = JSON.parse(new TextDecoder().decode(stdout));
  const loaded = new Set(roots);
  for (const specifier of loaded) {
    const { dependencies = [] } = modules.find((each) => each.specifier === specifier) ?? {};
    for (const { code, isDynamic } of dependencies) {
      if (code && !isDynamic) loaded.add(code.specifier);
    }
  }
  const scripts = [...loaded].filter((name) =>
    !name.startsWith("file:") && !name.endsWith(".json")
  );
  assert.deepEqual(scripts, ["node:path"]);
});
