import type { Realm } from "../../realm.ts";

export function installGeometry(_realm: Realm): void {}
