import type { Realm } from "../../realm.ts";
import { installAngle } from "./angle.ts";
import { installColor } from "./color.ts";
import { installMatrix } from "./matrix.ts";
import { installVector } from "./vector.ts";

export function installGeometry(realm: Realm): void {
  installVector(realm);
  installAngle(realm);
  installColor(realm);
  installMatrix(realm);
}
