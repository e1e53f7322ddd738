import type { Realm } from "../../realm.ts";
import { installBit } from "./bit.ts";
import { RandomSequence } from "./math/random.ts";
import { installStandardMath } from "./math/standard.ts";
import { Formatter } from "./string/format.ts";
import { Patterns } from "./string/matcher.ts";
import { installSearch } from "./string/search.ts";
import { installStandardString } from "./string/standard.ts";
import { installStandardTable } from "./table/standard.ts";

/** Lua's standard library, and what the game adds to it. */
export function installLanguage(realm: Realm): void {
  const { lua } = realm;
  const formatter = new Formatter(lua);
  const patterns = new Patterns(lua);
  const random = new RandomSequence(realm.random());

  installStandardString(lua, formatter);
  installSearch(lua, patterns);
  installStandardTable(lua);
  installStandardMath(lua, random);
  installBit(lua);
}
