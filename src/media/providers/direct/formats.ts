import { type MediaKind, MediaType } from "../media-types.ts";
import type { Playback } from "../provider.ts";

type Format = Pick<Playback, "provider" | "handler"> & Partial<Playback>;

/** How each kind of content is played, under PlayX's names where it had one. */
const FORMATS = {
  video: { provider: "FlashVideo", handler: "JWVideo" },
  audio: { provider: "MP3", handler: "JWAudio", isLowFramerate: true },
  hls: { provider: "HLS", handler: "HLS", mimeType: MediaType.HLS },
  dash: { provider: "DASH", handler: "DASH", mimeType: MediaType.DASH },
  radio: {
    provider: "Shoutcast",
    handler: "JWAudio",
    isLowFramerate: true,
    handlerArgs: { Live: true },
  },
  image: { provider: "Image", handler: "Image", isLowFramerate: true },
  animation: { provider: "AnimatedImage", handler: "Image" },
  flash: {
    provider: "FlashMovie",
    handler: "Flash",
    isResumable: false,
    handlerArgs: { ForcePlay: true },
    mimeType: MediaType.FLASH,
  },
  page: { provider: "StaticWeb", handler: "IFrame", mimeType: "text/html" },
  other: { provider: "FlashVideo", handler: "JW" },
} satisfies Partial<Record<MediaKind | "other", Format>>;

export type PlayableKind = keyof typeof FORMATS;

export function playbackOf(kind: PlayableKind, uri: string, mimeType?: string): Playback {
  const usual = { handlerArgs: {}, isResumable: true, isLowFramerate: false };
  return { uri, mimeType, ...usual, ...FORMATS[kind] };
}
