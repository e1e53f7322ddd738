import type { Entities } from "./entities.ts";

export function defineBaseClasses({ classes }: Entities): void {
  classes.define("base_entity", { fields: { Base: "base_entity", Type: "anim" } });
  classes.define("base_anim", { fields: { Base: "base_entity", Type: "anim" } });
  classes.define("base_gmodentity", { fields: { Base: "base_anim" } });
}
