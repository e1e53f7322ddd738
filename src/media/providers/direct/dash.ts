import type { Provider, ProviderContext } from "../provider.ts";
import { directProvider } from "./direct.ts";

export function dashStreams(context: ProviderContext): Provider {
  return directProvider(context, { kind: "dash", label: "DASH stream" });
}
