import type { Bodies } from "../../../world/physics/bodies.ts";
import type { Realm } from "../../realm.ts";
import { installIntersections } from "./intersections.ts";
import { installTraces } from "./traces.ts";

export { traceResult } from "./results.ts";
export { aimOf, traceView } from "./traces.ts";

export function installTracing(realm: Realm, bodies: Bodies): void {
  installTraces(realm, bodies);
  installIntersections(realm.lua);
}
