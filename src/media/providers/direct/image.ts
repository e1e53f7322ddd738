import type { Provider, ProviderContext } from "../provider.ts";
import { directProvider } from "./direct.ts";

export function images(context: ProviderContext): Provider {
  return directProvider(context, { kind: "image", label: "Image" });
}

export function animatedImages(context: ProviderContext): Provider {
  return directProvider(context, { kind: "animation", label: "Animated image" });
}
