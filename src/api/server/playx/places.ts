import type { MediaRequest } from "../../../media/queue.ts";
import type { Playable } from "../../../media/screen.ts";
import type { ServerScreen } from "./server-screen.ts";

/** All that it takes to pick some media up again where it was left. JSON can carry it. */
export interface Place {
  /** How it was begun: by `OpenMedia`, or else by `BeginMedia`. */
  readonly source: MediaRequest | Playable;
  readonly position: number;
  readonly rate: number;
  readonly paused: boolean;
  readonly isFromQueue: boolean;
  readonly subtitles: readonly { readonly uri: string; readonly label: string }[];
}

/** Nothing for a screen that is idle, or whose media has run out. */
export function markPlace({ media, showing, position = 0 }: ServerScreen): Place | undefined {
  if (!media || !showing || showing.hasExpired) return undefined;
  const { handler, uri, handlerArgs, resumeSupported, lowFramerate, timeline } = media;
  return {
    source: showing.request ?? { handler, uri, handlerArgs, resumeSupported, lowFramerate },
    position: media.isLive ? 0 : position,
    rate: timeline.rate,
    paused: timeline.paused,
    isFromQueue: showing.isFromQueue === true,
    subtitles: showing.subtitles.map(({ uri, label }) => ({ uri, label })),
  };
}

export function returnTo(screen: ServerScreen, place: Place): void {
  const { source, position, rate, paused } = place;
  const number = screen.showingCount + 1;
  const [, reason = "It was denied"] = "provider" in source
    ? screen.call("OpenMedia", source.provider, source.uri, position)
    : screen.call(
      "BeginMedia",
      source.handler,
      source.uri,
      position,
      source.resumeSupported,
      source.lowFramerate,
      source.handlerArgs,
    );
  if (screen.showingCount < number) {
    screen.isAdvancing = screen.showing === undefined;
    return screen.reportFailure(source.uri, String(reason));
  }
  if (screen.showing?.number !== number) return;
  screen.showing.isFromQueue = place.isFromQueue;
  screen.steer({ position, rate, paused });
  for (const { uri, label } of place.subtitles) screen.call("AddSubtitles", uri, label);
}
