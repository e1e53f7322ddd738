/** The common physical materials of the game. Any other name behaves as `default`. */

export interface Surface {
  readonly name: string;
  readonly friction: number;
  /** Two surfaces bounce by the product of theirs, up to 1. */
  readonly elasticity: number;
  /** The letter whose code is its `MAT_` number. */
  readonly kind: string;
}

const TABLE: readonly (readonly [string, friction: number, elasticity: number, kind: string])[] = [
  ["default", 0.8, 0.25, "C"],
  ["concrete", 0.8, 0.2, "C"],
  ["metal", 0.8, 0.25, "M"],
  ["metal_bouncy", 0, 1000, "M"],
  ["wood", 0.8, 0.1, "W"],
  ["plastic", 0.8, 0.01, "L"],
  ["glass", 0.5, 0.2, "Y"],
  ["flesh", 0.8, 0.25, "F"],
  ["rubber", 0.8, 0.2, "D"],
  ["ice", 0.1, 0.1, "C"],
  ["gmod_ice", 0.01, 0.01, "C"],
  ["gmod_bouncy", 0.5, 1000, "C"],
];

const SURFACES: readonly Surface[] = TABLE.map(([name, friction, elasticity, kind]) => (
  { name, friction, elasticity, kind }
));

export function surfaceNamed(name: string): Surface {
  return SURFACES.find((surface) => surface.name === name.toLowerCase()) ?? SURFACES[0];
}

/** What traces and collisions know a surface by. */
export function surfaceIndexOf(name: string): number {
  return SURFACES.findIndex((surface) => surface.name === name.toLowerCase());
}

export function surfaceAt(index: number): Surface | undefined {
  return SURFACES[index];
}
