import type { Provider, ProviderContext } from "../provider.ts";
import { directProvider } from "./direct.ts";

export function audioFiles(context: ProviderContext): Provider {
  return directProvider(context, { kind: "audio", label: "Audio file" });
}
