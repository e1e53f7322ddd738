import assert from "node:assert/strict";
import * as fc from "fast-check";
import { KeyValuesError, parseKeyValues } from "../../src/storage/key-values.ts";

Deno.test("pairs keep their order, case and lines, past comments and conditions", () => {
  const text = '// a map\rentity\r\n{\r\n"Url" "http://a/{b}" [$WIN32]\r\n Url [1] }\r\nentity {}';
  assert.deepEqual(parseKeyValues(text), [
    {
      key: "entity",
      line: 2,
      value: [{ key: "Url", value: "http://a/{b}", line: 4 }, {
        key: "Url",
        value: "[1]",
        line: 5,
      }],
    },
    { key: "entity", value: [], line: 6 },
  ]);
});

Deno.test("each fault names its line", () => {
  const faults = {
    "a b\nc {\nd e": 'line 2: the block "c" has no closing "}"',
    "a {\nb }": 'line 2: "b" has no value',
    "a b\n\n}": 'line 3: this "}" closes nothing',
    "{": 'line 1: this "{" has no name before it',
    'a\n"b\n': "line 2: this quote is never closed",
    ["a{".repeat(100_000)]: "line 1: blocks may nest 100 deep",
  };
  for (const [text, message] of Object.entries(faults)) {
    assert.throws(() => parseKeyValues(text), { message });
  }
});

Deno.test("fuzzed text gives pairs, or an error on one of its lines", async () => {
  const piece = fc.constantFrom(...'{}""\\ \n\0é[]', "//", "[$", "word", "a b", "k {");
  await fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), fc.boolean(), (text, usesEscapes) => {
      const lineCount = text.split("\n").length;
      try {
        return parseKeyValues(text, { usesEscapes }).every(({ line }) => line <= lineCount);
      } catch (error) {
        return error instanceof KeyValuesError && error.line >= 1 && error.line <= lineCount;
      }
    }),
    { seed: 3, numRuns: 5000 },
  );
});
