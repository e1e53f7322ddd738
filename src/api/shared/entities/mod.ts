import type { World } from "../../../world/world.ts";
import type { Realm } from "../../realm.ts";
import { defineBaseClasses } from "./base-classes.ts";
import { loadClasses } from "./class-files.ts";
import { installDataTables } from "./data-tables.ts";
import { Entities } from "./entities.ts";
import { installScriptedEnts } from "./scripted-ents.ts";
import { installEntityTypes } from "./types.ts";

export type { Entities };

/** Gives a realm the entity and player API that both realms share, over `world`. */
export function installEntities(realm: Realm, world: World): Entities {
  const entities = new Entities(realm, world);
  installEntityTypes(realm.lua, world, (entity) => entities.tableOf(entity));
  installScriptedEnts(entities);
  installDataTables(entities);
  defineBaseClasses(entities);
  realm.gamemodeLoaded.listen(() => loadClasses(entities));
  return entities;
}
