import assert from "node:assert/strict";
import { folderWith } from "./files.ts";
import { runLua } from "./server.ts";

/** What the real LuaJIT prints for a program. Like `runLua`, it names the file `test.lua`. */
export function runLuaJit(source) {
  using folder = folderWith({ "test.lua": source });
  const options = { args: ["-joff", "test.lua"], cwd: folder.path };
  const { stdout, stderr } = new Deno.Command("luajit", options).outputSync();
  assert.equal(new TextDecoder().decode(stderr), "");
  return new TextDecoder().decode(stdout).replace(/\n$/, "");
}

/** A Lua literal for a string of bytes, which fits on one line. */
export function quote(text) {
  const escape = (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/[^ !#-[\]-~]/g, escape)}"`;
}

/** Prints each snippet's results or error on a line. It is an expression, or a block. */
function programOf(snippets) {
  const calls = snippets.map((snippet) => {
    // A tail call would hide the function's name from its error.
    const body = /^(local|for|do) /.test(snippet) ? snippet : `return keep(${snippet})`;
    return `show(pcall(function() ${body} end))`;
  });
  return `local function keep(...) return ... end
    local function show(succeeded, ...)
      local parts = { ... }
      for index = 1, select("#", ...) do
        local value = parts[index]
        parts[index] = type(value) == "string" and value:gsub("[^ -~]", function(byte)
          return "\\\\" .. byte:byte()
        end) or tostring(value)
      end
      print((succeeded and "" or "error: ") .. table.concat(parts, " | "))
    end\n${calls.join("\n")}`;
}

/** Checks that each snippet gives the same results, or the same error, here and in LuaJIT. */
export function assertLikeLuaJit(snippets) {
  const program = programOf(snippets);
  const [ours, theirs] = [runLua(program).split("\n"), runLuaJit(program).split("\n")];
  assert.equal(theirs.length, snippets.length);
  const differences = snippets
    .map((snippet, index) => `${snippet}\n  here:   ${ours[index]}\n  LuaJIT: ${theirs[index]}`)
    .filter((_, index) => ours[index] !== theirs[index]);
  assert.ok(differences.length === 0, differences.slice(0, 40).join("\n"));
}

/** Checks `[snippet, results]` pairs. Results are joined by ` | `, and an error has no position. */
export function assertResults(cases) {
  const lines = runLua(programOf(cases.map(([snippet]) => snippet))).split("\n");
  const found = cases.map((
    [snippet],
    index,
  ) => [snippet, lines[index].replace(/test\.lua:\d+: /, "")]);
  assert.deepEqual(found, cases);
}

/** The lines of a template literal, as snippets. */
export function lines({ raw: [text] }) {
  return text.trim().split("\n").map((line) => line.trim()).filter(Boolean);
}

/** The lines of a template literal, each `snippet --> results`, as pairs. */
export function examples(template) {
  return lines(template).map((line) => line.split(/ --> ?/));
}
