import type { Realm } from "../realm.ts";

export function installGamemode(_realm: Realm): void {}
