import type { AbstractMediaPlayer } from "./abstract-media-player.ts";
import { NativePlayer } from "./core/native-player.ts";
import type { MediaDescription } from "./media.ts";

/** The players of one page. */
export class Players {
  /** `server` is the Moonstage server's URL. */
  constructor(readonly server: string) {}

  /**
   * Puts the best player for the media in `parent`, paused and without controls. Its state goes from
   * `loading` to `ready`, or to `failed` with an `error` event once every candidate has failed.
   */
  mount(parent: ParentNode, media: MediaDescription): AbstractMediaPlayer {
    const player = new NativePlayer(new URL(media.uri, this.server).href);
    player.hasControls = false;
    // A failure reaches the caller as an event.
    player.mount(parent, media).catch(() => {});
    return player;
  }
}
