import assert from "node:assert/strict";
import { assertResults, examples } from "../../../support/luajit.ts";
import { runLua, startServer } from "../../../support/server.ts";

Deno.test("tables are searched and counted", () => {
  assertResults(examples`
    table.Count({ 1, a = 2 }), table.IsEmpty({}), table.IsSequential({ 1, [3] = 3 }) --> 2 | true | false
    table.HasValue({ Vector(1, 2, 3) }, Vector(1, 2, 3)), table.HasValue({ 1 }, "1") --> true | false
    table.KeyFromValue({ a = 5 }, 5), unpack(table.KeysFromValue({ 7, 8, 7 }, 7)) --> a | 1 | 3
    unpack(table.MemberValuesFromKey({ { n = 1 }, 5, {}, { n = false } }, "n")) --> 1 | false
    table.GetWinningKey({ a = 1, b = 9, c = 2 }), table.maxn({ [7.5] = 1 }) --> b | 7.5
    table.FindNext({ 4, 5 }, 5), table.FindPrev({ 4, 5 }, 4), table.Random({ a = 1 }) --> 4 | 5 | 1 | a
  `);
});

Deno.test("tables are merged, copied and reshaped", () => {
  assertResults(examples`
    table.ToString(table.Merge({ a = { 1, 2 } }, { a = { 9 }, b = 1 })) --> {a={9,2,},b=1,}
    table.ToString(table.Merge({ a = { 1, 2 } }, { a = { 9 } }, true)) --> {a={9,},}
    local t = table.Inherit({ a = false }, { a = 1, b = 2 }) return t.a, t.b, t.BaseClass.a --> false | 2 | 1
    local t = {} t.self = t local c = table.Copy(t) return c ~= t, c.self == c, table.Copy() --> true | true | nil
    local t = { 1 } table.Add(t, t) return unpack(table.Add(t, { a = 2 })) --> 1 | 2
    local t = { 4, 5, 4 } return table.RemoveByValue(t, 4), table.RemoveByValue(t, 9), unpack(t) --> 1 | false | 5 | 4
    local t = { 1, 2 } return table.insert(t, 9, "x"), table.insert(t, 0, "y"), t[9], t[0], t[2] --> 9 | 0 | x | y | 1
    table.LowerKeyNames({ A = { B = 1 } }).a.b, table.Flip({ "x" }).x, table.Reverse({ 1, 2 })[1] --> 1 | 1 | 2
    table.ClearKeys({ a = {} }, true)[1].__key, table.CollapseKeyValue({ { Key = "k", Value = 1 } }).k --> a | 1
    select(2, table.Pack(nil, nil)), table.ForceInsert(nil, 3)[1] --> 2 | 3
  `);
});

Deno.test("a sanitised table comes back with its types", () => {
  assertResults(examples`
    table.ToString(table.Sanitise({ 1, Vector(0, 2, 0) })) --> {"1",{__type="Vector",x=0,y=2,},}
    table.ToString(table.DeSanitise(table.Sanitise({ Angle(1, 0, 3), { false }, Color(1, 255, 3) }))) --> {Angle(1,0,3),{false,},Color(1,255,3,255),}
  `);
});

Deno.test("sorted loops go by key, value or member", () => {
  const output = runLua(`
    local function keys(...)
      local found = ""
      for key in ... do found = found .. key end
      return found
    end
    local scores = { b = 1, c = 3, a = 2 }
    local people = { b = { name = "bo" }, z = {}, c = { name = "Cy" }, a = { name = "Al" } }
    print(keys(SortedPairs(scores)), keys(SortedPairs(scores, true)), keys(SortedPairsByValue(scores)))
    print(keys(SortedPairsByMemberValue(people, "name")), #keys(RandomPairs(people)))
    local list = table.ClearKeys(people, true)
    table.SortByMember(list, "name")
    print(table.concat(table.MemberValuesFromKey(list, "__key")), table.concat(table.SortByKey(scores)))`);
  assert.equal(output, "abc\tcba\tbac\nabcz\t4\nzcba\tcab");
});

Deno.test("a sort with a senseless comparison ends, and loses no value", () => {
  const output = runLua(`
    local whole = 0
    for seed = 1, 100 do
      math.randomseed(seed)
      local list = {}
      for index = 1, 40 do list[index] = index end
      table.Shuffle(list)
      pcall(table.sort, list, function() return math.random(2) == 1 end)
      if #list == 40 and #table.Flip(list) == 40 then whole = whole + 1 end
    end
    print(whole)`);
  assert.equal(output, "100");
});

Deno.test("a move over an endless range is stopped", () => {
  using room = startServer();
  room.server.lua.budget.limits.loadSeconds = 0.05;
  assert.match(room.fail("table.move({}, 1, 2^50, 2)"), /ran too long/);
});
