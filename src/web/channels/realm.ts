import type { Site } from "../site.ts";

/** What the client realm sends. */
export function addRealmChannel(_site: Site): void {}
