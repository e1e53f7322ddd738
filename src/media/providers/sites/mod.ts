import type { Provider, ProviderContext } from "../provider.ts";
import { soundCloud } from "./soundcloud.ts";
import { twitch } from "./twitch.ts";
import { vimeo } from "./vimeo.ts";
import { youTube } from "./youtube.ts";

export function createSiteProviders(context: ProviderContext): Provider[] {
  return [youTube, vimeo, twitch, soundCloud].map((create) => create(context));
}
