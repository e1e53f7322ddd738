import type { Provider, ProviderContext } from "../provider.ts";
import { directProvider } from "./direct.ts";

export function videoFiles(context: ProviderContext): Provider {
  return directProvider(context, { kind: "video", label: "Video file" });
}
