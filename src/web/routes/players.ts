import type { Site } from "../site.ts";

/** `/embed.js`, the mods' players and the playback libraries. */
export function addPlayerRoutes(_site: Site): void {}
