import { fn, type Lua } from "../../../runtime/mod.ts";

/** Every model is a box, so any path that could name one does. */
export function isModelPath(path: string): boolean {
  return /^models[\\/][\w\\/ .()+&'-]{1,240}\.mdl$/i.test(path) && !/\.[\\/]/.test(path);
}

export function installModelChecks({ api }: Lua): void {
  const check = fn(
    "path: string -> boolean",
    "Tells whether a path has the form `models/….mdl`: each such model is a box.",
    isModelPath,
  );
  api.library("util", "shared", {
    IsValidModel: check,
    IsValidProp: check,
    IsValidRagdoll: fn("path: string -> boolean", "Gives false: a box has no joints.", () => false),
  });
}
