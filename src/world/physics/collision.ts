import type { Entity } from "../entity.ts";
import type { Vector } from "../vector.ts";
import type { Body } from "./body.ts";

/** In units a second. Slower than this, two things only lean on each other. */
export const MIN_IMPACT_SPEED = 20;

/** One side of a collision, as it was just before. The room and players have no body. */
export interface Party {
  readonly entity: Entity;
  readonly body: Body | undefined;
  readonly velocity: Vector;
  /** Around its own axes. */
  readonly spin: Vector;
}

export interface Collision {
  readonly first: Party;
  readonly second: Party;
  readonly point: Vector;
  /** From the first toward the second. */
  readonly normal: Vector;
  /** How fast they closed along it. */
  readonly speed: number;
}
