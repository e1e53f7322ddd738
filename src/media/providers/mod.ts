/** What the rest of Moonstage uses of the providers. */

import { audioFiles } from "./direct/audio.ts";
import { dashStreams } from "./direct/dash.ts";
import { flashMovies, flashPrograms } from "./direct/flash.ts";
import { hlsStreams } from "./direct/hls.ts";
import { animatedImages, images } from "./direct/image.ts";
import { radioStreams } from "./direct/radio.ts";
import { videoFiles } from "./direct/video.ts";
import { webPages } from "./direct/web.ts";
import type { Provider, ProviderContext } from "./provider.ts";
import { createSiteProviders } from "./sites/mod.ts";

export { addSiteKeys } from "./keys.ts";
export { type MediaFile, MediaLibrary } from "./library.ts";
export { isUnsafe, refuseScheme } from "./links.ts";
export { type FailureReason, MediaError } from "./media-error.ts";
export type * from "./provider.ts";
export { loadSubtitles } from "./subtitles.ts";

/** The built-in providers, in the order in which they are tried. */
export function createProviders(context: ProviderContext): Provider[] {
  const direct = [
    videoFiles,
    audioFiles,
    hlsStreams,
    dashStreams,
    radioStreams,
    images,
    animatedImages,
    flashMovies,
    flashPrograms,
    webPages,
  ];
  return [...createSiteProviders(context), ...direct.map((create) => create(context))];
}
