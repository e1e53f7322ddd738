/** C's functions that JavaScript lacks or answers differently. */

/** `frexp`: a fraction from 0.5 up to 1, and the power of two that it is multiplied by. */
export function splitFloat(value: number): [fraction: number, exponent: number] {
  if (value === 0 || !Number.isFinite(value)) return [value, 0];
  let exponent = Math.floor(Math.log2(Math.abs(value))) + 1;
  // The logarithm may be rounded across a power of two.
  const estimate = Math.abs(scaleFloat(value, -exponent));
  if (estimate < 0.5) exponent--;
  else if (estimate >= 1) exponent++;
  return [scaleFloat(value, -exponent), exponent];
}

/** `ldexp`. A large power is applied in halves: it may be out of range while the result is not. */
export function scaleFloat(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const half = Math.abs(exponent) < 1000 ? 0 : Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/** Lua's `%`, whose result has the divisor's sign. */
export function modulo(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** `math.min`: if either is NaN, the second wins. */
export function lower(a: number, b: number): number {
  return a < b ? a : b;
}

/** `math.max`: if either is NaN, the second wins. */
export function higher(a: number, b: number): number {
  return a > b ? a : b;
}

/** `math.Round`: a half goes up. */
export function round(value: number, decimals: number = 0): number {
  const scale = 10 ** decimals;
  return Math.floor(value * scale + 0.5) / scale;
}
