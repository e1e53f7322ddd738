import { type LuaValue, results } from "../../../runtime/mod.ts";

/** Why a screen won't do what was asked, as a sentence for the person who asked. */
export class Refusal extends Error {}

/** Makes a method's body answer as PlayX does: with true or its result, or false and the reason. */
export function refusable<Args extends unknown[]>(
  body: (...args: Args) => LuaValue | void,
): (...args: Args) => LuaValue {
  return (...args) => {
    try {
      return body(...args) ?? true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return results(false, error.message);
    }
  };
}

/** Throws the refusal in what a hook or a method answered, if it answered false. */
export function heed([answer, reason]: readonly LuaValue[], usualReason: string): void {
  if (answer === false) throw new Refusal(typeof reason === "string" ? reason : usualReason);
}
