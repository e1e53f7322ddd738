/** The game's additions to `math` that work on plain numbers. */

import { fn, type Lua } from "../../../../runtime/mod.ts";
import { callGlobal } from "../operators.ts";
import { higher, lower, modulo, round } from "./floats.ts";
import type { RandomSequence } from "./random.ts";

/** The highest number whose factorial is finite. */
const MAX_FACTORIAL = 170;

function approach(current: number, target: number, step: number): number {
  if (current < target) return lower(current + Math.abs(step), target);
  return current > target ? higher(current - Math.abs(step), target) : target;
}

function normalizeAngle(degrees: number): number {
  return modulo(degrees + 180, 360) - 180;
}

function squaredDistance(x1: number, y1: number, x2: number, y2: number): number {
  return (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
}

function factorial(number: number): number | undefined {
  if (number < 0) return undefined;
  let product = 1;
  for (let factor = 2; factor <= Math.min(number, MAX_FACTORIAL + 1); factor++) product *= factor;
  return product;
}

export function installMathHelpers(lua: Lua, random: RandomSequence): void {
  const distance = fn(
    "x1: number, y1: number, x2: number, y2: number -> number",
    "Gives the distance between two points of a plane.",
    (...coordinates) => Math.sqrt(squaredDistance(...coordinates)),
  );

  lua.api.library("math", "shared", {
    Clamp: fn(
      "value: number, low: number, high: number -> number",
      "Limits a number to a range.",
      (value, low, high) => lower(higher(value, low), high),
    ),
    Round: fn("value: number, decimals: number = 0 -> number", "Rounds; a half goes up.", round),
    Truncate: fn(
      "value: number, decimals: number = 0 -> number",
      "Rounds toward zero.",
      (value, decimals) => Math.trunc(value * 10 ** decimals) / 10 ** decimals,
    ),
    SnapTo: fn(
      "value: number, step: number -> number",
      "Rounds to the nearest multiple of a step.",
      (value, step) => round(value / step) * step,
    ),
    Sign: fn("value: number -> number", "Gives -1, 0 or 1.", (value) => Math.sign(value) || 0),
    Rand: fn(
      "low: number, high: number -> number",
      "Gives a random number in a range, with a fraction.",
      (low, high) => low + (high - low) * random.fraction(),
    ),
    Remap: fn(
      "value: number, fromLow: number, fromHigh: number, toLow: number, toHigh: number -> number",
      "Maps a number from one range onto another.",
      (value, fromLow, fromHigh, toLow, toHigh) =>
        toLow + (value - fromLow) / (fromHigh - fromLow) * (toHigh - toLow),
    ),
    TimeFraction: fn(
      "start: number, finish: number, current: number -> number",
      "Tells how far a moment is between two others, from 0 to 1.",
      (start, finish, current) => (current - start) / (finish - start),
    ),
    Approach: fn(
      "current: number, target: number, step: number -> number",
      "Moves a number toward a target, without passing it.",
      approach,
    ),
    ApproachAngle: fn(
      "current: number, target: number, step: number -> number",
      "Turns an angle toward a target, the short way round.",
      (current, target, step) =>
        approach(current, current + normalizeAngle(target - current), step),
    ),
    NormalizeAngle: fn("degrees: number -> number", "Wraps into -180 to 180.", normalizeAngle),
    AngleDifference: fn(
      "a: number, b: number -> number",
      "Subtracts two angles, the short way round.",
      (a, b) => normalizeAngle(a - b),
    ),
    Distance: distance,
    Dist: distance,
    DistanceSqr: fn(
      "x1: number, y1: number, x2: number, y2: number -> number",
      "Gives the squared distance between two points of a plane.",
      squaredDistance,
    ),
    IsNearlyEqual: fn(
      "a: number, b: number, tolerance: number = 1e-8 -> boolean",
      "Tells whether two numbers are within a tolerance of each other.",
      (a, b, tolerance) => Math.abs(a - b) <= tolerance,
    ),
    Factorial: fn("number: number -> number?", "Gives the factorial, or nil below 0.", factorial),
    BinToInt: fn(
      "digits: string -> number?",
      "Reads a number written in binary.",
      (digits) => callGlobal(lua, "tonumber", digits, 2),
    ),
    IntToBin: fn("number: integer -> string", "Writes binary digits, in threes.", (number) => {
      const digits = BigInt.asUintN(64, BigInt(number)).toString(2);
      return digits.padStart(Math.ceil(digits.length / 3) * 3, "0");
    }),
  });
}
