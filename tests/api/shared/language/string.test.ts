import assert from "node:assert/strict";
import { assertResults, examples } from "../../../support/luajit.ts";
import { startServer } from "../../../support/server.ts";

Deno.test("strings have methods, a script's own too, and bytes by position", () => {
  assertResults(examples`
    ("abc")[2], ("abc")[-1], ("abc")["1"], ("abc").missing --> b | c | a | nil
    do function string.Shout(s) return s:upper() .. "!" end return ("hi"):Shout() end --> HI!
    ("aÉ"):lower() == "aÉ", #("é"):sub(1, 1), ("ab"):rep(2, "-") --> true | 1 | ab-ab
  `);
});

Deno.test("strings are split, trimmed and replaced", () => {
  assertResults(examples`
    table.concat(string.Explode(".", "a..b."), "+"), #string.Split("", ",") --> a++b+ | 1
    table.concat(string.Explode("%s+", "a  b c", true), "+"), #("é"):ToTable() --> a+b+c | 2
    string.Implode("-", { 1, 2 }), ("1.5%"):Replace("%", "%1") --> 1-2 | 1.5%1
    (" \t a b\n"):Trim(), ("..a.."):TrimLeft("."), ("..a.."):TrimRight(".") --> a b | a.. | ..a
    ("abbxab"):Trim("ab"), ("xab"):Trim("ab") --> x | xab
    ("hello"):Left(2), ("hello"):Right(2), ("hello"):SetChar(1, "J") --> he | lo | Jello
    ("hello"):StartWith("he"), ("hello"):EndsWith(""), ("o"):EndsWith("lo") --> true | true | false
    ("{who} {what}"):Interpolate({ who = "I" }) --> I {what}
    ("1+1 [a]"):PatternSafe(), ("'$\n"):JavascriptSafe() --> 1%+1 %[a%] | \'\$\n
  `);
});

Deno.test("paths are taken apart at either slash", () => {
  assertResults(examples`
    ("a.b/c.tar.gz"):GetExtensionFromFilename(), ("a.b/c"):GetExtensionFromFilename() --> gz | nil
    ("a.b/c.txt"):StripExtension(), ("a.b/c"):StripExtension() --> a.b/c | a.b/c
    ("a/b\\c.txt"):GetPathFromFilename(), ("a/b\\c.txt"):GetFileFromFilename() --> a/b\ | c.txt
  `);
});

Deno.test("numbers, times and names are worded for people", () => {
  assertResults(examples`
    string.Comma(-1234567.25), string.Comma(100), string.Comma("1000", ".") --> -1,234,567.25 | 100 | 1.000
    string.Comma(1, "1") --> error: bad argument #2 to 'Comma' (non-numerical values expected, got 1)
    string.NiceTime(1), string.NiceTime(7300), string.NiceTime() --> 1 second | 2 hours | a few seconds
    string.NiceSize(0), string.NiceSize(999), string.NiceSize(1536000) --> 0 | 999 Bytes | 1.54 MB
    string.ToMinutesSecondsMilliseconds(3725.5), string.FormattedTime(3725).h --> 02:05:50 | 1
    string.NiceName("max_playerCountXP") --> Max player Count XP
    string.CardinalToOrdinal(22), string.CardinalToOrdinal(112), STNDRD(101) --> 22nd | 112th | st
    string.FromColor(string.ToColor("1 2 3")), string.ToColor("red").g --> 1 2 3 255 | 255
  `);
});

Deno.test("a result that would be too long is refused before it is built", () => {
  using room = startServer();
  for (
    const expression of [
      `("x"):rep(2^40)`,
      `("x"):rep(5e6):ToTable()`,
      `(""):rep(2^40, "x")`,
      `("x"):rep(999):gsub(".", ("y"):rep(2^20))`,
      `("x"):rep(999):Replace("x", ("y"):rep(2^20))`,
      `table.concat(("x"):rep(999):ToTable(), ("y"):rep(2^20))`,
    ]
  ) {
    assert.match(
      room.run(`print(pcall(function() return ${expression} end))`),
      /not enough memory/,
    );
  }
});

Deno.test("a pattern that backtracks without end is stopped", () => {
  using room = startServer();
  room.server.lua.budget.limits.loadSeconds = 0.05;
  assert.match(
    room.fail(`pcall(string.find, ("a"):rep(99), ("a*"):rep(20) .. "b")`),
    /ran too long/,
  );
});

Deno.test("the budget is checked after each long string, not only after many instructions", () => {
  for (const expression of ["long:upper()", "long .. turns"]) {
    using room = startServer();
    room.server.lua.budget.isSpent = () => room.server.lua.lookUp("turns") >= 3;
    room.fail(`local long = ("x"):rep(2^20) turns = 0
      while turns < 99 do turns = turns + 1 local copy = ${expression} end`);
    assert.equal(room.server.lua.lookUp("turns"), 3);
  }
});

Deno.test("utf8 counts, finds and repairs characters", () => {
  assertResults(examples`
    utf8.len("aé€😀"), utf8.len(""), utf8.len("a\255b") --> 4 | 0 | false | 2
    utf8.char(97, 0xe9, 0x20ac, 0x1f600) == "aé€😀", utf8.codepoint("aé€😀", 1, -1) --> true | 97 | 233 | 8364 | 128512
    local s = "" for at, code in utf8.codes("é€") do s = s .. at .. ":" .. code .. ";" end return s --> 1:233;3:8364;
    utf8.offset("aé€", 2), utf8.offset("aé€", 3), utf8.offset("aé€", 0, 3) --> 4 | nil | 2
    utf8.sub("aé€b", 2, -2) == "é€", utf8.GetChar("aé", -1) == "é" --> true | true
    utf8.force("a\255") == "a" .. utf8.char(0xfffd), #("é€"):match(utf8.charpattern) --> true | 2
    utf8.codepoint("\255") --> error: invalid UTF-8 code
    utf8.char(-1) --> error: bad argument #1 to char (out of range)
  `);
});
