import { type Declarations, fn } from "../../../../runtime/mod.ts";
import type { Vector } from "../../../../world/vector.ts";

/** The point between `start` and `end` that is closest to `point`. */
export function nearestOnSegment(start: Vector, end: Vector, point: Vector): Vector {
  const along = end.minus(start);
  const fraction = point.minus(start).dot(along) / along.dot(along) || 0;
  return start.plus(along.times(Math.min(Math.max(fraction, 0), 1)));
}

export const LINE_FUNCTIONS: Declarations = {
  PointLineDistance: fn(
    "a: Vector, b: Vector, point: Vector -> number",
    "Gives a point's distance from the endless line through `a` and `b`.",
    (a, b, point) =>
      a.equals(b)
        ? point.distanceTo(a)
        : point.minus(a).cross(point.minus(b)).length() / a.distanceTo(b),
  ),
  PointLineSegmentDistance: fn(
    "a: Vector, b: Vector, point: Vector -> number",
    "Gives a point's distance from the segment between `a` and `b`.",
    (a, b, point) => point.distanceTo(nearestOnSegment(a, b, point)),
  ),
  PointLineSegmentProjection: fn(
    "a: Vector, b: Vector, point: Vector -> Vector",
    "Gives the point between `a` and `b` that is closest to a point.",
    nearestOnSegment,
  ),
  IsSquare: fn(
    "width?: any, height?: any -> boolean",
    "Tells whether a screen of this size gets a square page. As in PlayX, none does.",
    () => false,
  ),
};
