import { Box } from "../box.ts";
import type { Vector } from "../vector.ts";

/** The smallest box that holds some points, if there are any. */
export function boxAround(points: readonly Vector[]): Box | undefined {
  if (points.length === 0) return undefined;
  return new Box(points.reduce((a, b) => a.min(b)), points.reduce((a, b) => a.max(b)));
}
