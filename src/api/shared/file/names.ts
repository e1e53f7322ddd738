/** The game's rules for the names of what scripts write. */

import type { Path } from "../../../storage/file-tree.ts";
import { lowerAscii, splitPath } from "../../../storage/paths.ts";

const WRITABLE_EXTENSION =
  /\.(txt|dat|json|xml|csv|dem|vcd|gma|mdl|phy|vvd|vtx|ani|vtf|vmt|png|jpe?g|mp3|wav|ogg)$/;
const FORBIDDEN = /[":\p{Cc}]| {2}/u;

/** The path in `data/` that a name stands for, if it is allowed. */
export function dataPath(name: string): Path | undefined {
  const path = FORBIDDEN.test(name) ? undefined : splitPath(lowerAscii(name));
  return path?.length ? path : undefined;
}

/** The same for a file, whose extension has to be allowed too. */
export function dataFilePath(name: string): Path | undefined {
  return WRITABLE_EXTENSION.test(lowerAscii(name)) ? dataPath(name) : undefined;
}
