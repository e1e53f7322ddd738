import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Lua, LuaSyntaxError } from "../../../src/runtime/mod.ts";
import { lines, quote, runLuaJit } from "../../support/luajit.ts";
import { runLua } from "../../support/server.ts";

const lua = new Lua({ realm: "server", onError: assert.fail });

function syntaxErrorOf(source) {
  try {
    lua.compile(source, "test.lua");
    return "accepted";
  } catch (error) {
    assert.ok(error instanceof LuaSyntaxError, error);
    return error.message;
  }
}

/** Generates `[GLua, plain Lua]`: one program in both spellings, line for line. */
function twins() {
  const either = (...pairs) => fc.constantFrom(...pairs);
  const same = (...texts) => either(...texts.map((text) => [text, text]));
  const gap = either([" ", " "], [" /* && */ ", " "], [" // 'end\n", "\n"], [" /*\n*/ ", "\n"], [
    "\r\n",
    "\n",
  ]);
  const sequence = (...parts) =>
    fc.tuple(...parts.flatMap((part) => [typeof part === "string" ? same(part) : part, gap]))
      .map((pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join("")));
  const operator = either(["&&", "and"], ["||", "or"], ["!=", "~="], ["==", "=="], ["and", "and"]);

  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      same("i", "(i % 2 == 0)", "(i > 1)", "nil", "0x10", '"a != b // c"', "[[/* !x */]]", "größe"),
      sequence(either(["!", "not"]), tie("expression")),
      sequence(tie("expression"), operator, tie("expression")),
    ),
  }));
  // In GLua the body stands bare, so that `continue` has to get past its local variables.
  const loop = (opening, body) =>
    sequence(opening, either(["", "do"]), body, either(["end", "end ::next:: end"]));
  const { block } = fc.letrec((tie) => ({
    block: sequence(tie("statement"), tie("statement")),
    statement: fc.oneof(
      { maxDepth: 3 },
      sequence("print(debug.getinfo(1).currentline,", expression, ")"),
      sequence("local größe =", expression),
      sequence(
        "if",
        expression,
        "then",
        either(["continue", "goto next"], ["break", "break"]),
        "end",
      ),
      sequence("if", expression, "then", tie("block"), "else", tie("block"), "end"),
      loop("for i = 1, 3 do", tie("block")),
      loop("for _, i in ipairs({ 1, 2 }) do", tie("block")),
    ),
  }));
  return loop("for i = 1, 3 do", block);
}

Deno.test("GLua prints what its plain twin prints in LuaJIT, line numbers included", async () => {
  const programs = await fc.sample(twins(), { seed: 51, numRuns: 120 });
  const [glua, plain] = [0, 1].map((side) => programs.map((pair) => pair[side]).join("\n"));
  const expected = runLuaJit(plain);
  assert.ok(expected.split("\n").length > 200 && glua.includes("continue"));
  assert.equal(runLua(glua), expected);
});

Deno.test("continue works in repeat, and is still a name elsewhere", () => {
  const source = `
    local i, seen = 0, ""
    repeat
      local isLast = i == 3
      i = i + 1
      if i == 2 then continue end
      local digit = i
      seen = seen .. digit
    until isLast
    local t = { continue = 1, goto = 2 }
    print(seen, t.continue, t.goto)`;
  assert.equal(runLua(source), "134\t1\t2");
  assert.match(
    syntaxErrorOf("repeat continue local x until x"),
    /jumps into the scope of local 'x'/,
  );
  assert.match(syntaxErrorOf("while x do f(function() continue end) end"), /no loop to continue/);
});

Deno.test("syntax errors have LuaJIT's words and lines", () => {
  const sources = lines`
    x = = 1
    x
    x y
    f() = 1
    (a) = 1
    local 1
    local function end
    if x then
    if x then¶¶else
    if x¶y()
    for i do end
    for i = 1 do end
    for a, b = 1, 2 do end
    x = { 1 2 }
    x = {¶1,¶2
    f(1,¶2
    f¶(1)
    a:b
    a.1
    return 1 x = 2
    end
    function f(a,) end
    function f() return ... end
    x = "open
    x = "open¶"
    x = [[open¶
    --[[open¶
    x = [=open
    x = "\q"
    x = "\256"
    x = "\xZ"
    x = 1..2
    x = 0x
    x = 3px
    x = 1 & 2
    x = ~1
    x = 1 << 2
    x = @
    ;
    x = 1;;
    break
    goto nowhere
    ::a:: ::a::
    goto a local x ::a:: f(x)
    ::a:: do ::a:: end
    while x do break f() end
  `.map((source) => source.replaceAll("¶", "\n"));
  sources.push(`x = ${"(".repeat(300)}1${")".repeat(300)}`, "local x ".repeat(201), "x = \x01");
  const report = (source) =>
    `print(select(2, loadstring(${quote(source)}, "@test.lua")) or "accepted")`;
  const expected = runLuaJit(sources.map(report).join("\n")).split("\n");
  assert.deepEqual(
    sources.map((source) => [source, syntaxErrorOf(source)]),
    sources.map((source, index) => [source, expected[index]]),
  );
});

Deno.test("any source compiles or gets a syntax error", async () => {
  const fragments =
    `local function end if then else for in do while repeat until return break continue
    goto :: x _ENV 1 0x 1e ... .. . : , ; = == != ! && // /* */ -- [[ ]] [= ( ) { } [ ] " ' \\ # - é \0`
      .split(/\s+/).concat("\n", "\r", "\udc80");
  const soup = fc.array(fc.constantFrom(...fragments), { maxLength: 12 }).map((parts) =>
    parts.join(" ")
  );
  const damaged = fc.tuple(twins(), fc.nat(400), fc.nat(9), soup)
    .map(([[source], at, cut, insert]) => source.slice(0, at) + insert + source.slice(at + cut));
  await fc.assert(
    fc.property(fc.oneof(soup, damaged, fc.string({ unit: "binary" })), (source) => {
      assert.match(syntaxErrorOf(source), /^(accepted$|test\.lua:\d+: )/);
    }),
    { seed: 51, numRuns: 1000 },
  );
});

Deno.test("very deep or long sources get an answer without overflowing the stack", () => {
  for (const unit of ["(", "{", "- ", "!", "1 .. ", "2 ^ ", "function() return ", "f(", "a["]) {
    assert.match(
      syntaxErrorOf(`x = ${unit.repeat(20_000)}1`),
      /too many syntax levels|too complex/,
    );
  }
  assert.match(syntaxErrorOf("do ".repeat(20_000)), /too many syntax levels/);
  assert.equal(syntaxErrorOf(`x = ${"1 + ".repeat(20_000)}1`), "accepted");
});

Deno.test("a syntax error points out a no-break space on its line", () => {
  assert.equal(
    syntaxErrorOf("x = 1\n\u00a0local y = 2"),
    "test.lua:2: '=' expected near 'y' (the line has a no-break space)",
  );
  assert.equal(syntaxErrorOf("x = '\u00a0'\nlocl y = 2"), "test.lua:2: '=' expected near 'y'");
});
