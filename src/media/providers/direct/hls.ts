import type { Provider, ProviderContext } from "../provider.ts";
import { directProvider } from "./direct.ts";

export function hlsStreams(context: ProviderContext): Provider {
  return directProvider(context, { kind: "hls", label: "HLS stream" });
}
