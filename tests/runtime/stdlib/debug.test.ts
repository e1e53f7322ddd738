import assert from "node:assert/strict";
import { assertLikeLuaJit, assertResults, examples, lines } from "../../support/luajit.ts";
import { runLua } from "../../support/server.ts";

Deno.test("debug.getinfo describes functions and levels as LuaJIT does", () => {
  assertLikeLuaJit(lines`
    local function named() local i = debug.getinfo(1) return i.name, i.namewhat, i.currentline, i.source, i.short_src, i.what end return keep(named())
    local up local i = debug.getinfo(function(a, b, ...) return up, print end) return i.nups, i.nparams, i.isvararg, i.linedefined, i.currentline
    local i = debug.getinfo(print) return i.what, i.source, i.short_src, i.linedefined, i.func == print
    debug.getinfo(99), debug.getinfo(1, "l").source, debug.getinfo(3, "S").what
    local co = coroutine.create(function() coroutine.yield() end) coroutine.resume(co) return debug.getinfo(co, 1, "l").currentline
    debug.getinfo(1, "X")
    debug.getinfo({})
  `);
});

Deno.test("locals and upvalues are found as in LuaJIT, with no sign of the environment", () => {
  assertLikeLuaJit(lines`
    local a, b = 1, "two" return keep(debug.getlocal(1, 2))
    local function f(...) return keep(debug.getlocal(1, -2)) end return f("x", "y")
    local co = coroutine.create(function(x) coroutine.yield() end) coroutine.resume(co, 5) return debug.getlocal(co, 1, 1)
    debug.getlocal(function(first) local other end, 1), debug.getlocal(1, 50)
    debug.getlocal(99, 1)
    local up = 7 return debug.getupvalue(function() return print, up end, 1)
    debug.getupvalue(function() return print end, 1)
  `);
});

Deno.test("metatables and environments are reached past their protection", () => {
  assertLikeLuaJit(lines`
    debug.getmetatable(setmetatable({}, { __metatable = 1, mark = 2 })).mark
    do debug.setmetatable(0, { __index = math }) local x = (2.5):floor() debug.setmetatable(0, nil) return x end
    local env = {} return debug.getfenv(debug.setfenv(function() end, env)) == env, debug.getfenv(1)
  `);
});

Deno.test("a traceback reads as LuaJIT's does", () => {
  assertLikeLuaJit(lines`
    local function inner() return (debug.traceback("why")) end return inner():match("^.-pcall.-main chunk")
    local co = coroutine.create(function() coroutine.yield() end) coroutine.resume(co) return debug.traceback(co)
    local function deep(n) if n == 0 then return (debug.traceback()) end return (deep(n - 1)) end return deep(50):match("^.-%.%.%.")
    type(debug.traceback({})), debug.traceback(nil)
  `);
});

Deno.test("debug.Trace prints the stack", () => {
  const output = runLua("local function inner() debug.Trace() end\ninner()");
  assert.match(output, /^\nTrace:\n.*"Trace"\n\t2: Line 1\t"inner"\t\ttest\.lua\n\t3: Line 2/);
});

Deno.test("the registry finds and registers metatables", () => {
  assertResults(examples`
    debug.getregistry().Vector == getmetatable(Vector()) --> true
    do debug.getregistry().Gadget = {} return FindMetaTable("Gadget").MetaName end --> Gadget
  `);
});
