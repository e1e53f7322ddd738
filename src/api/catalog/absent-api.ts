import { type Failure, LuaTable } from "../../runtime/mod.ts";
import type { Realm } from "../realm.ts";
import { GAME_CONSTANTS, GAME_FUNCTIONS, PANEL_METHODS } from "./game-names.ts";

const split = (names: string): string[] => names.trim().split(/\s+/);

/** What the game has and the given realms lack. */
export class AbsentApi {
  /** Globals, libraries and their fields: `Material`, `vgui`, `vgui.Create`. */
  readonly paths: Set<string> = new Set();
  /** Method name → its full names, such as `Player:Give`. */
  readonly methods: Map<string, string[]> = new Map();

  constructor(realms: readonly Realm[]) {
    const lacks = (path: string): boolean =>
      realms.every(({ lua }) => valueAt(lua.globals, path) === undefined);
    const lacksMethod = (className: string, method: string): boolean =>
      realms.every(({ lua }) =>
        valueAt(lua.api.metatables, `${className}.${method}`) === undefined
      );

    for (const [prefix, names] of Object.entries(GAME_FUNCTIONS)) {
      const owner = prefix.slice(0, -1);
      if (prefix.endsWith(".") && lacks(owner)) this.paths.add(owner);
      for (const name of split(names)) {
        if (!prefix.endsWith(":")) {
          if (lacks(prefix + name)) this.paths.add(prefix + name);
        } else if (
          lacksMethod(owner, name) && (owner !== "Player" || lacksMethod("Entity", name))
        ) {
          this.methods.set(name, [...this.methods.get(name) ?? [], prefix + name]);
        }
      }
    }
    for (const name of split(GAME_CONSTANTS)) if (lacks(name)) this.paths.add(name);
  }

  /** The absent name that an error from using a nil value is about, if any. */
  blameFor({ message }: Failure): string | undefined {
    const [, kind, name] =
      /attempt to (?:call|index) (global|field|method) '(\w+)' \(a nil value\)/.exec(message) ?? [];
    if (kind === "global") return this.paths.has(name) ? name : undefined;
    if (kind === "method") return this.methods.get(name)?.join(" or ");
    // The message doesn't name the table, so every library that has such a field is a suspect.
    return kind &&
      ([...this.paths].filter((path) => path.endsWith(`.${name}`)).join(" or ") || undefined);
  }
}

export function isPanelMethod(name: string): boolean {
  return split(PANEL_METHODS).includes(name);
}

function valueAt(root: LuaTable, path: string): unknown {
  return path.split(".").reduce<unknown>(
    (table, key) => table instanceof LuaTable ? table.get(key) : undefined,
    root,
  );
}

/** Makes the report of an error say when its cause is something that Moonstage lacks. */
export function explainAbsentApi(realm: Realm): void {
  realm.errors.advisers.push((failure) => {
    if (!failure.message.includes("(a nil value)")) return undefined;
    const name = new AbsentApi([realm]).blameFor(failure);
    return name &&
      `  Moonstage lacks the game's ${name} on the ${realm.name}. "moonstage check" lists what an addon needs and it lacks.`;
  });
}

/** The game's message for a missing module, which scripts may match, does not name it. */
export function explainMissingModule({ errors, scripts }: Realm): void {
  errors.advisers.push(({ message }) =>
    message.endsWith("Module not found!")
      ? `  No mod has lua/includes/modules/${scripts.missingModule}.lua, and binary modules can't load.`
      : undefined
  );
}
