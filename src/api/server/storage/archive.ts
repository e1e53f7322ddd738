import { Flag, type Variable } from "../../../console/variable.ts";
import type { StateMap } from "../../../storage/state.ts";
import type { Realm } from "../../realm.ts";
import { reportingRefusal } from "../../shared/file/refusals.ts";

/** Saves each change to a variable with `FCVAR_ARCHIVE`, and restores it when it is next made. */
export function archiveVariables({ console, lua }: Realm, saved: StateMap<string>): void {
  /** A script that makes a variable must not be handed a secret that the host saved by that name. */
  const keyOf = (variable: Variable): string =>
    (variable.hasFlag(Flag.LUA_SERVER) ? "lua:" : "") + variable.name.toLowerCase();

  function restore(variable: Variable): void {
    const value = variable.hasFlag(Flag.ARCHIVE) ? saved.get(keyOf(variable)) : undefined;
    if (value !== undefined) variable.value = value;
  }

  console.variables.forEach(restore);
  console.variableAdded.listen(restore);
  console.variableChanged.listen((variable) => {
    if (!variable.hasFlag(Flag.ARCHIVE)) return;
    reportingRefusal(lua, () => saved.set(keyOf(variable), variable.value));
  });
}
