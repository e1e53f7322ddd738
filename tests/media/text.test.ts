import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseBookmarks } from "../../src/media/bookmarks.ts";
import { parseCsv, writeCsv } from "../../src/media/csv.ts";
import { formatTime, parseTime } from "../../src/media/time-text.ts";

const SEEDED = { seed: 1, numRuns: 300 };

Deno.test("a written time reads back", async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: -1e6, max: 1e6 }),
      (time) => parseTime(formatTime(time)) === time,
    ),
    SEEDED,
  );
});

Deno.test("what is no time is not read as one", () => {
  for (
    const text of ["-", "#", "1:", ":5", "1:2:3:4", "m", "5s3m", "1e3", "inf", "9".repeat(400)]
  ) {
    assert.equal(parseTime(text), undefined, text);
  }
});

Deno.test("any rows survive CSV", async () => {
  const field = fc.string({ unit: fc.constantFrom(...'a ,"\\\r\né') });
  await fc.assert(
    fc.property(fc.array(fc.array(field, { minLength: 1 })), (rows) => {
      assert.deepEqual(parseCsv(writeCsv(rows)), rows);
    }),
    SEEDED,
  );
});

Deno.test("CSV from a spreadsheet is read, and a stray quote spoils only its row", () => {
  assert.deepEqual(parseCsv('"a ""b""",c\r\n \r\n"d,e\r\nf,g\\'), [['a "b"', "c"], ["d,e"], [
    "f",
    "g",
  ]]);
});

Deno.test("bookmarks that a spreadsheet has saved read the same", () => {
  const expected = parseBookmarks('"Rain, again",,a.mp3,,0:10,1');
  for (
    const csv of [
      "\ufeffsep=;\r\nTitle;Provider;URI\r\n;;\r\nRain, again;;a.mp3;;0:10;TRUE",
      "Rain, again\t\ta.mp3\t\t0:10\tyes",
    ]
  ) {
    assert.deepEqual(parseBookmarks(csv), expected);
  }
});

Deno.test("a spreadsheet's quoted line break stays in its field, and a stray quote in its row", () => {
  assert.deepEqual(parseCsv('"a\r\nb";c\n"d;e\n"f";"g"', ";"), [["a\nb", "c"], ["d;e"], [
    "f",
    "g",
  ]]);
});
