import type { Realm } from "../../realm.ts";

export function installSerialization(_realm: Realm): void {}
