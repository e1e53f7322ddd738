import { fn } from "../../../runtime/mod.ts";
import type { Entities } from "./entities.ts";

export function installDataTables(entities: Entities): void {
  entities.realm.lua.api.methods("Entity", "shared", {
    InstallDataTable: fn(
      "self: Entity",
      "Gives the entity `dt`.",
      (entity) => void entities.tableOf(entity)?.subtable("dt"),
    ),
  });
}
