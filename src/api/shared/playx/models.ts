/** Where each model has its screen: the entries of `PlayXScreens`. */

import type { Box } from "../../../world/box.ts";
import { Vector } from "../../../world/vector.ts";

/** `corner` is the picture's top left. A picture that is not upright leans back by `tilt` degrees. */
function upright(corner: Vector, Width: number, Height: number, tilt: number = 0): object {
  return { Offset: corner, Width, Height, RotateAroundRight: tilt - 90, RotateAroundUp: 90 };
}

export function knownScreens(): Record<string, object> {
  const radio = { NoScreen: true };
  return {
    "models/dav0r/camera.mdl": { IsProjector: true, Forward: 1, Right: 0, Up: 0 },
    "models/props/cs_office/projector.mdl": { IsProjector: true, Forward: 0, Right: 1, Up: 0 },
    "models/props/cs_assault/billboard.mdl": upright(new Vector(1, -110.5, 57.5), 221, 115),
    "models/props/cs_office/computer_monitor.mdl": upright(
      new Vector(3.3, -10.5, 24.55),
      21,
      15.65,
    ),
    "models/props/cs_office/tv_plasma.mdl": upright(new Vector(6.2, -28, 36), 56, 33.5),
    "models/props_c17/tv_monitor01.mdl": upright(new Vector(6, -9, 6), 14.5, 10.5),
    "models/props_lab/monitor01a.mdl": upright(new Vector(12.2, -9, 11.3), 18, 15, 5),
    "models/props_lab/monitor02.mdl": upright(new Vector(10.8, -9, 22.5), 17.5, 14, 7),
    "models/props_wasteland/controlroom_monitor001b.mdl": upright(
      new Vector(15, -10.5, 1.4),
      22,
      18,
      -13,
    ),
    "models/props/cs_office/radio.mdl": radio,
    "models/props/radio_reference.mdl": radio,
    "models/props_lab/citizenradio.mdl": radio,
    "models/props_misc/german_radio.mdl": radio,
  };
}

/** The entry for any other model. Of equal faces, the front is taken, and then the side. */
export function largestFace({ mins, maxs, size: { x, y, z } }: Box): object {
  const largest = Math.max(y * z, x * z, x * y);
  if (largest === y * z) return upright(new Vector(maxs.x, mins.y, maxs.z), y, z);
  return largest === x * z
    ? {
      Offset: maxs.clone(),
      Width: x,
      Height: z,
      RotateAroundRight: 180,
      RotateAroundForward: -90,
    }
    : { Offset: maxs.clone(), Width: y, Height: x, RotateAroundUp: -90 };
}
