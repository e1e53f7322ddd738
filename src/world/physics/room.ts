import { Box } from "../box.ts";
import { Vector } from "../vector.ts";
import type { World } from "../world.ts";

/** With no map, the floor is at z = 0 and the origin is in its middle. */
export function defaultRoom(): Box {
  return new Box(new Vector(-2048, -2048, 0), new Vector(2048, 2048, 1024));
}

/** The open space between floor, walls and ceiling. It is the world's box, so viewers have it too. */
export function roomOf({ worldspawn: { bounds } }: World): Box {
  return bounds.mins.equals(bounds.maxs) ? defaultRoom() : bounds;
}

/** Where the origin of `hull` may be, for all of it to be in the room. */
export function spaceFor(room: Box, hull: Box): Box {
  return new Box(room.mins.minus(hull.mins), room.maxs.minus(hull.maxs));
}
