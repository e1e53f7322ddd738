import { dirname, join } from "node:path";

/** A temporary folder holding `files` (path → text or bytes). Declare it with `using`. */
export function folderWith(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "moonstage-test-" }));
  const folder = {
    path,
    join: (...segments) => join(path, ...segments),
    write(name, contents) {
      Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
      const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
      Deno.writeFileSync(join(path, name), bytes);
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
  for (const [name, contents] of Object.entries(files)) folder.write(name, contents);
  return folder;
}
