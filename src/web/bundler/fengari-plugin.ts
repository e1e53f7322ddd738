/**
 * Keeps fengari small in the client realm's worker, which every room page fetches. It is CommonJS,
 * of which a bundler must keep every export, so this rewrites it as ES modules. Its version is pinned.
 */

import type { Plugin } from "esbuild";
import { readdir, readFile } from "node:fs/promises";

const VM_FOLDER = new URL("../../runtime/vm/", import.meta.url);

const REQUIRE = /^const (\w+|\{[\w\s,:{}]*?\}) += require\((.\.\/\w+\.js.)\);/gm;
const RUNTIME_REQUIRE = /requireFengari\("\.\/(\w+)\.js"\)/g;
const NESTED_PATTERN = /(\w+): (\{[^}]*\})/g;
const EXPORT = /^module\.exports\.(\w+) += (.+?);/gm;
/** Assertions, which a release build of Lua leaves out too, and the search paths of `require`. */
const UNWANTED =
  /(?<=^ *)(lua_assert|api_check|(lapi\.)?api_checknelems)\(.*\)(?=;)|^if \(typeof process\b[^]*?^\}$/gm;
/** Exports that the runtime replaces without calling them, and those for bytecode. */
const REPLACED =
  /^(lua[HSU]_\w+|luaT_(?!init)\w+|Table|TString|fasttm|luaO_str2num|luaG_traceexec|luai_nummod)$/;

/** Properties that only fengari and the runtime read, and never by a computed name. No exports. */
export const FENGARI_PROPERTIES: RegExp = new RegExp([
  "^(l|OPR?|T[MK])_",
  "^LUA_(T[A-Z]+|OK|YIELD|ERR[A-Z]+)$",
  "^tt(is|ype$|nov)",
  "^set(flt|nil|cl[LC]|th|[bfhipsu])value$",
  "^(base_ci|callstatus|freereg|funcOff|getstr|hookmask|i_ci|nactvar|nCcalls|setfrom|tmname)$",
  "^V(CALL|INDEXED|JMP|KFLT|KINT|LOCAL|NONRELOC|RELOCABLE|UPVAL|VARARG|VOID)$",
].join("|"));

export function leanFengariPlugin(): Plugin {
  return {
    name: "lean-fengari",
    setup(build): void {
      let reading: Promise<Set<string>> | undefined;
      build.onLoad({ filter: /[\\/]fengari[\\/](.*[\\/])?src[\\/]\w+\.js$/ }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        const body = source.replace(UNWANTED, "").replace(REQUIRE, toImport);
        return { contents: withExports(body, await (reading ??= wordsOfRuntime())) };
      });
      build.onLoad({ filter: /[\\/]vm[\\/](configure|fengari)\.ts$/ }, async ({ path }) => ({
        contents: withFengariImported(await readFile(path, "utf8")),
        loader: "ts",
      }));
    },
  };
}

/** The new imports come last, so that they load after the file's own. */
function withFengariImported(source: string): string {
  const imports = [...source.matchAll(RUNTIME_REQUIRE)]
    .map(([, name]) => `import ${name} from ${JSON.stringify(`fengari/src/${name}.js`)};`);
  return source.replace(RUNTIME_REQUIRE, "$1") + imports.join("");
}

function toImport(_: string, target: string, file: string): string {
  if (!target.startsWith("{")) return `import * as ${target} from ${file};`;
  const nested = [...target.matchAll(NESTED_PATTERN)]
    .map(([, name, pattern]) => `const ${pattern} = ${name};`);
  return `import ${target.replace(NESTED_PATTERN, "$1")} from ${file}; ${nested.join("")}`;
}

/** The runtime reads and replaces exports through the default one, which has those that it names. */
function withExports(source: string, namedByRuntime: ReadonlySet<string>): string {
  const accessors: string[] = [];
  const body = source.replace(EXPORT, (_, name, value) => {
    const local = `${name}$`;
    const isReplaced = REPLACED.test(name);
    if (!isReplaced && !namedByRuntime.has(name)) {
      return /^[a-z]\w*$/i.test(value)
        ? `export { ${value} as ${name} };`
        : `export const ${name} = ${value};`;
    }
    accessors.push(`get ${name}() { return ${local} }, set ${name}(to) { ${local} = to }`);
    return `let ${local} = ${isReplaced ? "null" : value}; export { ${local} as ${name} };`;
  });
  return `${body}\nexport default { ${accessors.join(", ")} };`;
}

async function wordsOfRuntime(): Promise<Set<string>> {
  const names = await readdir(VM_FOLDER);
  const texts = await Promise.all(names.map((name) => readFile(new URL(name, VM_FOLDER), "utf8")));
  return new Set(texts.join().match(/\w+/g));
}
