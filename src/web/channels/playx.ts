import type { Site } from "../site.ts";

/** What viewers' players report about their media. */
export function addPlayXChannel(_site: Site): void {}
