export { AbstractMediaPlayer } from "./abstract-media-player.ts";
export type { PlayerEvents, PlayerState, RateControl } from "./abstract-media-player.ts";
export * from "./errors.ts";
export type * from "./media.ts";
export { Players } from "./players.ts";
