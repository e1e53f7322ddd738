/** What the rest of Moonstage uses of the providers. */

import { audioFiles } from "./direct/audio.ts";
import { dashStreams } from "./direct/dash.ts";
import { hlsStreams } from "./direct/hls.ts";
import { animatedImages, images } from "./direct/image.ts";
import { videoFiles } from "./direct/video.ts";
import type { Provider, ProviderContext } from "./provider.ts";

export { addSiteKeys } from "./keys.ts";
export { type MediaFile, MediaLibrary } from "./library.ts";
export { refuseScheme } from "./links.ts";
export { type FailureReason, MediaError } from "./media-error.ts";
export type * from "./provider.ts";

/** The built-in providers, in the order in which they are tried. */
export function createProviders(context: ProviderContext): Provider[] {
  return [
    videoFiles,
    audioFiles,
    hlsStreams,
    dashStreams,
    images,
    animatedImages,
  ].map((create) => create(context));
}
