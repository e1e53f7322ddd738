import { locate, type Location, spell } from "../location.ts";
import { kindOfType, typeOfName } from "../media-types.ts";
import type { Metadata, Playable, Playback, Provider, ProviderContext } from "../provider.ts";
import { type PlayableKind, playbackOf } from "./formats.ts";

export interface DirectOptions {
  readonly kind: PlayableKind;
  readonly label: string;
  /** Whether to detect it. The default goes by the extension. */
  claims?(location: Location): boolean;
  /** Changes to the kind's usual playback. */
  adjust?(location: Location): Partial<Playable>;
}

/** A provider for one kind of content that viewers load straight from its URL or from `media/`. */
export function directProvider(context: ProviderContext, options: DirectOptions): Provider {
  const { kind, label, claims = (location) => hasKind(location, kind), adjust } = options;
  return {
    name: playbackOf(kind, "").provider,
    label,
    detect(uri): string | undefined {
      const location = locate(uri, context.library);
      return location && claims(location) ? spell(location) : undefined;
    },
    getPlayer(uri): Playable | undefined {
      const location = locate(uri, context.library);
      if (!location || !(location.url || location.file || claims(location))) return undefined;
      const mimeType = hasKind(location, kind) ? typeOfName(location.fileName) : undefined;
      const playback = { ...playbackOf(kind, location.uri, mimeType), ...adjust?.(location) };
      return {
        ...playback,
        start: location.start,
        queryMetadata: () => queryMetadata(context, location, playback),
      };
    },
  };
}

export function hasKind({ fileName }: Location, kind: PlayableKind): boolean {
  return kindOfType(typeOfName(fileName)) === kind;
}

async function queryMetadata(
  context: ProviderContext,
  location: Location,
  expected: Playback,
): Promise<Metadata> {
  const { inspect } = await import("../probe/inspect.ts");
  return inspect(context, location, expected);
}
