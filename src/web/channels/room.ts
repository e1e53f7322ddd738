import type { Site } from "../site.ts";

/** Walking, using and spawning. */
export function addRoomChannel(_site: Site): void {}
