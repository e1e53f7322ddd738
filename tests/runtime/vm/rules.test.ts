/** Lua 5.1's rules where fengari's Lua 5.3 has others. The real LuaJIT is the judge. */

import assert from "node:assert/strict";
import { assertLikeLuaJit, lines } from "../../support/luajit.ts";
import { runLua } from "../../support/server.ts";

Deno.test("metamethods follow Lua 5.1", () => {
  assertLikeLuaJit(lines`
    #setmetatable({ 1 }, { __len = function() return 9 end })
    local p = newproxy(true) getmetatable(p).__len = function() return 9 end return #p
    local function new() return setmetatable({}, { __eq = function() return true end }) end return new() == new()
    local m = { __eq = function() return 1 end } return setmetatable({}, m) == setmetatable({}, m)
    local m = { __lt = function() return false end } return setmetatable({}, m) <= setmetatable({}, m)
    local m = { __lt = function() return true end } return setmetatable({}, m) < 1
    local t = setmetatable({}, { __concat = function(a, b) return type(a) .. type(b) end }) return 1 .. t, "a" .. "b" .. t
    local t = setmetatable({}, { __unm = type, __mod = type, __pow = type }) return -t, 1 % t, t ^ 2
    local t = setmetatable({}, { __call = function(_, ...) return select("#", ...) end }) return t(nil, nil), pcall(t)
    local n = 0 for _ in ipairs(setmetatable({}, { __index = { 1, 2 } })) do n = n + 1 end return n
    local n = 0 for _ in pairs(setmetatable({ 1 }, { __pairs = error })) do n = n + 1 end return n
    local t = setmetatable({}, { __metatable = "locked" }) return getmetatable(t), pcall(setmetatable, t, {})
    local t = {} setmetatable(t, { __index = t }) return t.missing
    tostring(setmetatable({}, { __tostring = function() return "custom" end }))
  `);
});

Deno.test("errors have LuaJIT's wording", () => {
  assertLikeLuaJit(lines`
    missing()
    missing.field
    string.missing()
    ("text"):missing()
    local t = {} return t.a.b
    local t = {} return t[1].b
    local t = {} t.a.b = 1 return t
    local t = {} return t .. "x"
    local n return n + 1
    local s = "x" return s * 2
    local n local function get() return n.x end return get()
    #missing
    -{}
    1 < "2"
    {} < {}
    nil > 1
    local t = {} t[nil] = 1 return t
    local t = {} t[0/0] = 1 return t
    for i = "x", 2 do end return 1
    for i = 1, {} do end return 1
    for i = 1, 2, nil do end return 1
    for _ in nil do end return 1
    for _ in {} do end return 1
    pairs(nil)
    ipairs(1)
    pcall(next, {}, "absent")
    setmetatable(1, {})
    select(0)
    error("plain", 0)
    error(42)
    error()
    assert(false)
    assert(nil, "why")
    tonumber("1", 99)
    ("x"):rep({})
    string.sub()
    string.char(256)
    ("%d"):format("x")
    ("%y"):format(1)
    ("%100d"):format(1)
    ("%"):format(1)
    ("%s %s"):format(1)
    ("x"):gsub("x", true)
    ("x"):gsub("x", { x = {} })
    ("a"):rep(300):match(("a?"):rep(300))
    ("a"):match(("()"):rep(33))
    table.concat({ 1, {}, 3 })
    table.concat({ 1 }, "", 1, 2)
    table.insert({}, 1, 2, 3)
    table.insert(nil, 1)
    table.sort({ 1, 2, 3, 4, 5 }, function() return true end)
    table.sort({ 1, "2" })
    math.floor("x")
    math.max()
    os.time({ year = 2000 })
  `);
});

Deno.test("numbers are read and written as in LuaJIT", () => {
  assertLikeLuaJit(lines`
    1e15, 1e14, 123456789012345, 0.1 + 0.2, 1e-5, 2^53, 100 / 3, 1e100
    0xFFFFFFFF, 0x.8p1, 1e309, 5 % 0, -5 % 3, 5.5 % -2, 5 % math.huge
    tonumber(" 0x10 "), tonumber("1e"), tonumber(""), tonumber("1 2"), tonumber(".5"), tonumber("5.")
    tonumber("ff", 16), tonumber("8", 8), tonumber("z", 36), tonumber(11, 2), tonumber(nil)
    10 ^ -5, 10 ^ 22, 10 ^ 308, 2 ^ -1074, 2 ^ 0.5, (-8) ^ (1 / 3), math.log(8, 2), math.log10(1000)
    local t = { [1] = "a", [2^53] = "b", [0] = "c" } return t[1.0], t[2^53], t[-0], t["1"]
    local n = 0 for _ = 1, 10, 0 do n = n + 1 if n == 3 then break end end return n
    "a\0b" < "a\0c", "\n" < "A", "\200" > "z", "" < "a"
  `);
});

Deno.test("each function has an environment of its own", () => {
  assertLikeLuaJit(lines`
    local function a() return x end local function b() return x end setfenv(a, { x = 1 }) return a(), b()
    local function outer() return function() return x end end setfenv(outer, { x = 2 }) return outer()()
    local env = {} local function f() setfenv(1, env) y = 3 end f() return env.y, y
    local function f() end local env = {} return getfenv(setfenv(f, env)) == env, getfenv(print) == _G
    local function new() return function() end end return new() == new()
    local _ENV = { x = 1 } return x, _ENV.x
    setfenv(print, {})
    getfenv(99)
  `);
});

Deno.test("coroutines yield through pcall, metamethods and iterators", () => {
  assertLikeLuaJit(lines`
    local f = coroutine.wrap(function() return pcall(function() error(coroutine.yield(1), 0) end) end) return f(), f("x")
    local t = setmetatable({}, { __index = function(_, k) return coroutine.yield(k) end }) local f = coroutine.wrap(function() return t.key end) return f(), f(2)
    local f = coroutine.wrap(function() for v in coroutine.yield do return v end end) f() return f(5)
    local co = coroutine.create(function() end) coroutine.resume(co) return coroutine.status(co), coroutine.resume(co)
    local co co = coroutine.create(function() return coroutine.resume(co) end) return coroutine.resume(co)
    coroutine.resume(coroutine.create(function() table.sort({ 1, 2 }, coroutine.yield) end))
    coroutine.wrap(function() error("inside") end)()
    coroutine.running(), coroutine.isyieldable()
    xpcall(function(...) error(select("#", ...), 0) end, function(e) return e + 1 end, nil, nil)
  `);
});

Deno.test("each turn of a loop has its own variables", () => {
  assertLikeLuaJit(lines`
    local f = {} for i = 1, 3 do f[i] = function() return i end end return f[1](), f[3]()
    local n = 0 for i = 1, 3 do i = 10 n = n + 1 end return n
    local f = {} for j = 1, 2 do for i = j, 2 do f[#f + 1] = function() return i end end end return f[1](), f[2](), f[3]()
  `);
});

Deno.test("one `..` serves strings, numbers and metamethods in turn, and can yield", () => {
  assertLikeLuaJit(lines`
    local t = setmetatable({}, { __concat = function() return "m" end }) local function f(x) return "<" .. x .. 1.5 end return f("a"), f(t), f(2), pcall(f)
    local t = setmetatable({}, { __concat = function() return coroutine.yield(1) end }) local f = coroutine.wrap(function() return "a" .. "b" .. t end) return f(), f("c")
    local s = "" for i = 1, 20000 do s = s .. i end return #s, s:sub(-6), ({ [s] = 1 })[s:sub(1, 9) .. s:sub(10)]
  `);
});

Deno.test("endless recursion is an error that can be caught", () => {
  const output = runLua(`
    local function plain() return 1 + plain() end
    local function throughHost() return (("x"):gsub("x", throughHost)) end
    local function throughCoroutines() return (coroutine.wrap(throughCoroutines)()) end
    local cycle = {} cycle.self = cycle
    print(select(2, pcall(plain)))
    print(select(2, pcall(throughHost)))
    print(select(2, coroutine.resume(coroutine.create(throughHost))))
    print(select(2, pcall(throughCoroutines)))
    print(select(2, pcall(table.LowerKeyNames, cycle)))`);
  assert.equal(output.match(/stack overflow$/gm)?.length, 5, output);
});
