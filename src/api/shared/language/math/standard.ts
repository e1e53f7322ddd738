/** Lua 5.1's `math`. */

import { type Declaration, fn, type Lua, results } from "../../../../runtime/mod.ts";
import { higher, lower, scaleFloat, splitFloat } from "./floats.ts";
import type { RandomSequence } from "./random.ts";

export function installStandardMath(lua: Lua, random: RandomSequence): void {
  const unary = (help: string, body: (x: number) => number): Declaration =>
    fn("x: number -> number", help, body);
  const max = fn(
    "first: number, ...others: number -> number",
    "Gives the highest number.",
    (first, others) => others.reduce(higher, first),
  );
  const min = fn(
    "first: number, ...others: number -> number",
    "Gives the lowest number.",
    (first, others) => others.reduce(lower, first),
  );
  const fmod = fn(
    "dividend: number, divisor: number -> number",
    "Gives the remainder of a division, with the dividend's sign.",
    (dividend, divisor) => dividend % divisor,
  );

  lua.api.library("math", "shared", {
    abs: unary("Gives a number without its sign.", Math.abs),
    ceil: unary("Rounds up.", Math.ceil),
    floor: unary("Rounds down.", Math.floor),
    sqrt: unary("Gives the square root.", Math.sqrt),
    exp: unary("Raises e to a power.", Math.exp),
    log10: unary("Gives the logarithm to base 10.", Math.log10),
    sin: unary("Gives the sine of radians.", Math.sin),
    cos: unary("Gives the cosine of radians.", Math.cos),
    tan: unary("Gives the tangent of radians.", Math.tan),
    asin: unary("Gives the arc sine, in radians.", Math.asin),
    acos: unary("Gives the arc cosine, in radians.", Math.acos),
    atan: unary("Gives the arc tangent, in radians.", Math.atan),
    sinh: unary("Gives the hyperbolic sine.", Math.sinh),
    cosh: unary("Gives the hyperbolic cosine.", Math.cosh),
    tanh: unary("Gives the hyperbolic tangent.", Math.tanh),
    deg: unary("Converts radians to degrees.", (x) => x * (180 / Math.PI)),
    rad: unary("Converts degrees to radians.", (x) => x * (Math.PI / 180)),
    atan2: fn("y: number, x: number -> number", "Gives a point's angle, in radians.", Math.atan2),
    log: fn(
      "x: number, base?: number -> number",
      "Gives the logarithm: the natural one, unless there is a base.",
      (x, base) => base === undefined ? Math.log(x) : Math.log2(x) * (1 / Math.log2(base)),
    ),
    pow: fn(
      "base: number, exponent: number -> number",
      "Raises a number to a power.",
      (base, exponent) =>
        base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent,
    ),
    max,
    Max: max,
    min,
    Min: min,
    fmod,
    mod: fmod,
    modf: fn("x: number -> number, number", "Splits off a number's fraction.", (x) => {
      return results(Math.trunc(x), Math.abs(x) === Infinity ? 1 / x : x % 1);
    }),
    frexp: fn(
      "x: number -> number, number",
      "Splits a number into a fraction and a power of two.",
      (x) => results(...splitFloat(x)),
    ),
    ldexp: fn(
      "x: number, exponent: integer -> number",
      "Multiplies by a power of two.",
      scaleFloat,
    ),
    random: fn(
      "m?: number, n?: number -> number",
      "Gives a random fraction, an integer from 1 to m, or one from m to n.",
      (m, n) => {
        if (m === undefined) return random.fraction();
        return n === undefined ? random.integer(1, m) : random.integer(m, n);
      },
    ),
    randomseed: fn("seed: number", "Restarts the random numbers.", (seed) => random.seed(seed)),
  });

  const math = lua.globals.subtable("math");
  math.set("pi", Math.PI);
  math.set("tau", 2 * Math.PI);
  math.set("huge", Infinity);
}
