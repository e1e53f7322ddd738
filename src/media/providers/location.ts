import { splitPath } from "../../storage/mods.ts";
import { type MediaFile, type MediaLibrary, uriOfMediaFile } from "./library.ts";
import { parseLink, parseSeconds, percentDecode, refuseScheme, segmentsOf, tidy } from "./links.ts";

/** Where a file is: at a URL, or in the library. */
export interface Location {
  /** What viewers load. */
  readonly uri: string;
  /** The file's own name, with its extension. */
  readonly fileName: string;
  readonly start: number | undefined;
  readonly url?: URL;
  /** With neither this nor `url`, it is a name that the library lacks. */
  readonly file?: MediaFile;
}

/** A media fragment (w3.org/TR/media-frags): `#t=90`, `#t=npt:1:30,120`. */
const TIME_FRAGMENT = /#t=(?:npt:)?([^,&#]*)[^#]*$/;

export function locate(pasted: string, library: MediaLibrary): Location | undefined {
  const text = tidy(pasted);
  const start = parseSeconds(TIME_FRAGMENT.exec(text)?.[1] ?? "") || undefined;
  const target = text.replace(TIME_FRAGMENT, "");
  const inMedia = target.replace(/^(\.?\/)?media[\\/]/i, "");
  const spellings = [target, inMedia];
  // Our own URIs are percent-encoded; what people type seldom is.
  spellings.splice(target.startsWith("/media/") ? 0 : 2, 0, percentDecode(inMedia));

  // The library goes first: `season.one/pilot.mp4` could also be a link with no scheme.
  const file = /^https?:/i.test(target)
    ? undefined
    : spellings.values().map((name) => library.find(name)).find(Boolean);
  if (file) return { uri: file.uri, fileName: file.name.split("/").at(-1)!, start, file };

  const url = parseLink(target);
  if (url) return { uri: url.href, fileName: segmentsOf(url).at(-1) ?? "", start, url };

  const segments = splitPath(percentDecode(inMedia));
  if (!segments?.length || refuseScheme(target)) return undefined;
  return { uri: uriOfMediaFile(segments.join("/")), fileName: segments.at(-1)!, start };
}

/** A URI that `locate` reads back to the same place and time. */
export function spell({ uri, start }: Location): string {
  return start ? `${uri.replace(/#.*/, "")}#t=${start}` : uri;
}
