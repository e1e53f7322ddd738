/** Reads the entities of a Hammer map. */

import { type KeyValue, KeyValuesError, parseKeyValues } from "../../storage/key-values.ts";
import type { Box } from "../box.ts";
import { boxAround } from "../physics/box-around.ts";
import { Vector } from "../vector.ts";

/** Hammer's own grid ends at 16,384. */
const MAX_COORDINATE = 131_072;

export interface MapEntity {
  readonly className: string;
  /** In the file's order, and then its outputs, as the game gives them. */
  readonly keyValues: readonly (readonly [key: string, value: string])[];
  readonly origin: Vector | undefined;
  /** The box around its brushes, in the world. */
  readonly brush: Box | undefined;
}

export interface MapFile {
  /** The box around each of the world's brushes. */
  readonly brushes: readonly Box[];
  readonly entities: readonly MapEntity[];
}

export class MapError extends Error {
  constructor(readonly reason: string, readonly line: number) {
    super(`line ${line}: ${reason}`);
  }
}

/** Throws a `MapError`. What Hammer has hidden is left out, as its compiler does. */
export function parseMap(text: string): MapFile {
  const root = parseTree(text);
  const [worlds, entities] = [blocksNamed(root, "world"), blocksNamed(root, "entity")];
  if (worlds.length + entities.length === 0) {
    throw new MapError('there is no "world" or "entity" block, so this is not a Hammer map', 1);
  }
  // The compiler makes a `func_detail` part of the world.
  const { details = [], others = [] } = Object.groupBy(
    entities.map(({ pairs, line }) => entityOf(pairs, line)),
    ({ className }) => className.toLowerCase() === "func_detail" ? "details" : "others",
  );
  return {
    brushes: [
      ...worlds.flatMap(({ pairs }) => brushesIn(pairs)),
      ...details.flatMap(({ brush }) => brush ?? []),
    ],
    entities: others,
  };
}

function parseTree(text: string): KeyValue[] {
  try {
    return checkQuotes(parseKeyValues(text.replace(/\r\n?/g, "\n")));
  } catch (error) {
    if (!(error instanceof KeyValuesError)) throw error;
    checkQuotes(error.parsed);
    throw new MapError(error.reason, error.line);
  }
}

/** A missing quote swallows the lines after it, and the parser would fail far from the cause. */
function checkQuotes(pairs: KeyValue[]): KeyValue[] {
  for (const { key, value, line } of pairs) {
    if (key.includes("\n") || (typeof value === "string" && value.includes("\n"))) {
      throw new MapError("a quote is missing", line);
    }
    if (typeof value !== "string") checkQuotes(value);
  }
  return pairs;
}

function blocksNamed(pairs: KeyValue[], name: string): { pairs: KeyValue[]; line: number }[] {
  return pairs.filter(({ key }) => key.toLowerCase() === name).map(({ key, value, line }) => {
    if (typeof value === "string") throw new MapError(`"${key}" must be followed by "{"`, line);
    return { pairs: value, line };
  });
}

function entityOf(pairs: KeyValue[], line: number): MapEntity {
  const nested = pairs.find(({ key, value }) => key === "entity" && typeof value !== "string");
  if (nested) throw new MapError('this entity has no closing "}"', line);
  const outputs = blocksNamed(pairs, "connections").flatMap((block) => block.pairs);
  const texts = [...pairs, ...outputs].filter(({ value }) => typeof value === "string");
  const find = (name: string): KeyValue | undefined =>
    texts.findLast(({ key }) => key.toLowerCase() === name);
  const className = String(find("classname")?.value ?? "").trim();
  if (className === "") throw new MapError('this entity has no "classname"', line);
  const [origin] = [find("origin"), find("angles")].map((pair) =>
    pair && tripleOf(String(pair.value), pair)
  );
  // An entity also has a "solid" key, which is not a brush.
  const brushes = brushesIn(pairs.filter(({ value }) => typeof value !== "string"));
  return {
    className,
    keyValues: texts.map(({ key, value }) => [key === "id" ? "hammerid" : key, String(value)]),
    origin,
    brush: boxAround(brushes.flatMap(({ mins, maxs }) => [mins, maxs])),
  };
}

/** Hammer gives each side's plane by three of its corners. */
function brushesIn(pairs: KeyValue[]): Box[] {
  return blocksNamed(pairs, "solid").flatMap((solid) => {
    const planes = blocksNamed(solid.pairs, "side").flatMap((side) => side.pairs)
      .filter(({ key }) => key.toLowerCase() === "plane");
    const corners = planes.flatMap((plane) =>
      String(plane.value).split(/\)\s*\(/).map((text) => tripleOf(text.replace(/[()]/g, ""), plane))
    );
    return boxAround(corners) ?? [];
  });
}

function tripleOf(text: string, { key, line }: KeyValue): Vector {
  const numbers = text.trim().split(/\s+/).map(Number);
  if (numbers.length !== 3 || !numbers.every((part) => Math.abs(part) <= MAX_COORDINATE)) {
    const found = JSON.stringify(text.slice(0, 60));
    throw new MapError(`"${key}" needs three numbers up to ${MAX_COORDINATE}, not ${found}`, line);
  }
  return new Vector(...numbers);
}
