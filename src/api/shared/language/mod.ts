import type { Realm } from "../../realm.ts";

export function installLanguage(_realm: Realm): void {}
