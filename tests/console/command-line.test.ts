import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseLine } from "../../src/console/command-line.ts";
import { TabCompletion } from "../../src/console/tab-completion.ts";

const words = (line) => parseLine(line).map(({ name, args }) => [name, ...args]);

Deno.test("quotes group, semicolons and line breaks separate, and // starts a comment", () => {
  assert.deepEqual(words(`a "b; c" ""d;e\nf // g; h\n"i`), [["a", "b; c", "", "d"], ["e"], ["f"], [
    "i",
  ]]);
  assert.deepEqual(words("kick STEAM_0:1:5 a/b//c"), [["kick", "STEAM_0:1:5", "a/b"]]);
});

Deno.test("a URL stays whole without quotes", () => {
  const url = "https://example.com//a;b.mp4?t=1:30&x=(y)";
  assert.deepEqual(words(`open ${url}; close`), [["open", url], ["close"]]);
});

Deno.test("any quoted arguments come back as they were, and no line breaks the parser", async () => {
  const argument = fc.string({ unit: "binary" }).filter((text) => !/["\r\n]/.test(text));
  await fc.assert(
    fc.property(fc.array(argument), (args) => {
      assert.deepEqual(words(`name ${args.map((arg) => `"${arg}"`).join(" ")}`), [[
        "name",
        ...args,
      ]]);
    }),
    { seed: 1 },
  );
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a /:;"\n\0') }), (line) => {
      for (const { name, argText } of parseLine(line)) {
        assert.ok(name !== "" && line.includes(argText));
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});

Deno.test("Tab lists several suggestions, then cycles through them", () => {
  const completion = new TabCompletion((line) =>
    ["go left", "go long", "stop"].filter((each) => each.startsWith(line))
  );
  assert.deepEqual(completion.next("g"), { line: "go l", suggestions: ["go left", "go long"] });
  assert.equal(completion.next("go l").line, "go left");
  assert.equal(completion.next("go left").line, "go long");
  assert.equal(completion.next("s").line, "stop ");
  assert.deepEqual(completion.next("x"), { line: "x", suggestions: [] });
});
