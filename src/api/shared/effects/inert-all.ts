import { type Declarations, inert } from "../../../runtime/mod.ts";

/** Declares each of `names`, which white space separates, as inert. */
export function inertAll(
  help: string,
  names: string,
  signature: string = "...args: any",
): Declarations {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, inert(signature, help)]));
}
