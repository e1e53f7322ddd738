/** Generated programs, run both here and by the real LuaJIT. */

import * as fc from "fast-check";
import { assertLikeLuaJit, quote } from "../support/luajit.ts";

const compare = async (arbitrary, numRuns) =>
  assertLikeLuaJit(await fc.sample(arbitrary, { seed: 51, numRuns }));
const oneOf = (words) => fc.constantFrom(...words.split(" "));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => typeof part === "string" ? fc.constant(part) : part))
    .map((texts) => texts.join(""));
const several = (part, maxLength, separator = "") =>
  fc.array(part, { maxLength, size: "max" }).map((texts) => texts.join(separator));

const small = fc.integer({ min: -12, max: 12 });
const finite = fc.oneof(
  small,
  fc.integer(),
  fc.integer({ min: -99999, max: 99999 }).map((thousandths) => thousandths / 1000),
  fc.integer({ min: -999, max: 999 }).map((sixteenths) => sixteenths / 16),
  fc.maxSafeInteger(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
).map((value) => `(${value})`);
const number = fc.oneof({ arbitrary: finite, weight: 12 }, oneOf("(1/0) (-1/0) (0/0) 2^63 2^31"));

Deno.test("arithmetic and comparison agree with LuaJIT", async () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(number, oneOf(`"10" "0x1F" "1e2" #"four"`)),
      joined("(", tie("expression"), oneOf("+ * / %"), tie("expression"), ")"),
      joined(tie("expression"), " - ", tie("expression")),
      joined("(", small, ")^", fc.nat(9)),
      joined(oneOf("math.floor math.ceil math.abs math.sqrt"), "(", tie("expression"), ")"),
    ),
  }));
  const comparison = joined(number, oneOf("< <= == ~= > >="), number);
  await compare(joined(expression, ", ", comparison, ", ", number, ' .. ""'), 600);
});

Deno.test("numeric loops visit the same values as in LuaJIT", async () => {
  const tenths = small.map((value) => value / 10);
  const range = joined(tenths, ", ", tenths, ", ", tenths.filter((step) => step !== 0));
  await compare(
    joined('local s = "" for i = ', range, ' do s = s .. ("%.17g "):format(i) end return s'),
    150,
  );
});

Deno.test("math and bit agree with LuaJIT", async () => {
  const integer = fc.oneof(
    small,
    fc.integer(),
    fc.nat().map((value) => value * 4099),
    small.map((half) => half / 2),
  );
  await compare(
    fc.oneof(
      joined("math.", oneOf("modf frexp deg rad"), "(", number, ")"),
      joined("math.", oneOf("fmod min max"), "(", finite, ", ", finite, ")"),
      joined("math.ldexp(", finite, ", ", small, ")"),
      joined(
        "do math.randomseed",
        finite,
        " end return math.random(), math.random(9), math.random(-5, 500)",
      ),
      joined("bit.", oneOf("tobit bnot bswap tohex"), "(", integer, ")"),
      joined("bit.tohex(", integer, ", ", fc.integer({ min: -8, max: 8 }), ")"),
      joined(
        "bit.",
        oneOf("band bor bxor lshift rshift arshift rol ror"),
        "(",
        integer,
        ", ",
        integer,
        ")",
      ),
    ),
    900,
  );
});

Deno.test("string.format agrees with LuaJIT", async () => {
  const layout = joined(
    "%",
    several(fc.constantFrom(..."-+ #0"), 2),
    oneOf(" 1 7 24"),
    oneOf("  .0 .1 .2 .14 .30"),
  );
  const text = fc.string({ unit: fc.constantFrom(...'a1 "\\\n\r\0\x7f\xe9') }).map(quote);
  await compare(
    fc.oneof(
      {
        weight: 6,
        arbitrary: joined(
          '("<',
          layout,
          oneOf("d i u o x X e E f g G"),
          '>"):format(',
          number,
          ")",
        ),
      },
      joined('("%', oneOf("a A .3a 20a"), '"):format(', small, " / 7)"),
      joined('("', layout, 's|%q|%%"):format(', fc.oneof(text, number), ", ", text, ")"),
    ),
    1500,
  );
});

Deno.test("patterns agree with LuaJIT, in their errors too", async () => {
  const subject = fc.string({ unit: fc.constantFrom(..."aaabbB12 ().-]\0\xe9"), maxLength: 12 })
    .map(quote);
  const single = oneOf(
    "a a b . . %a %d %s %w %p %A %S %z %u %. [ab] [^a] [a-c1] [%d(] []] [^]] [a-]",
  );
  const item = fc.oneof(
    { weight: 8, arbitrary: joined(single, oneOf("  * + - ?")) },
    { weight: 3, arbitrary: joined("(", single, oneOf("* + -"), ")") },
    oneOf("() %b() %f[%w] %f[%W] %1 %2 $ ^ ( ) [ % %f %b *"),
  );
  const pattern = joined(oneOf("   ^"), several(item, 3), oneOf("   $")).map(quote);
  const replacement = oneOf(`"" "x" "%0%0" "<%1>" "%2" "%%" 7 {a=1,b=false} string.upper type`);
  await compare(
    fc.oneof(
      joined(
        "string.",
        oneOf("find match"),
        "(",
        subject,
        ", ",
        pattern,
        ", ",
        fc.oneof(oneOf("nil"), small),
        ")",
      ),
      joined("string.find(", subject, ", ", pattern, ", ", small, ", true)"),
      joined(
        "string.gsub(",
        subject,
        ", ",
        pattern,
        ", ",
        replacement,
        ", ",
        oneOf("nil nil 0 2"),
        ")",
      ),
      joined(
        'local s = "" for a, b in string.gmatch(',
        subject,
        ", ",
        pattern,
        ") do s = s .. a .. tostring(b) end return s",
      ),
      joined(
        "string.",
        oneOf("sub byte"),
        "(",
        subject,
        ", ",
        small,
        ", ",
        fc.oneof(oneOf("nil"), small),
        ")",
      ),
      joined("string.", oneOf("upper lower reverse len"), "(", subject, ")"),
    ),
    2000,
  );
});

Deno.test("list operations agree with LuaJIT, down to the order of ties in a sort", async () => {
  const step = fc.oneof(
    joined("table.insert(t, ", fc.nat(99), ")"),
    joined("table.insert(t, ", fc.nat(99), " % (#t + 1) + 1, ", fc.nat(99), ")"),
    joined("log = log .. select('#', table.remove(t, ", small, "))"),
    fc.constant("log = log .. tostring((table.remove(t)))"),
    fc.constant("table.sort(t)"),
    fc.constant("table.sort(t, function(a, b) return a % 4 < b % 4 end)"),
    joined("if #t > 5 then table.move(t, 2, 4, ", oneOf("1 3 6"), ") end"),
  );
  const start = joined("local log, t = '', {", several(fc.nat(99), 30, ", "), "} ");
  await compare(joined(start, several(step, 8, " "), " return log, #t, table.concat(t, ' ')"), 250);
});

Deno.test("dates agree with LuaJIT", async () => {
  const everything = [..."aAbBcCdDeFgGhHIjklmMpPrRSTuUVwWxXyYz%"].map((letter) => `%${letter}`)
    .join(" ");
  const time = fc.oneof(fc.nat(), fc.nat(60).map((years) => Math.floor(years * 365.25) * 86400));
  await compare(
    fc.oneof(
      joined('os.date("', oneOf(" !"), everything, '", ', time, ")"),
      joined('local d = os.date("*t", ', time, ") return d.yday, d.wday, d.isdst, os.time(d)"),
      joined("os.time({ year = 2024, month = ", small, ", day = ", small, ", min = ", small, " })"),
    ),
    200,
  );
});
