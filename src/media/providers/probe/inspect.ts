import { ALL_FORMATS, FilePathSource, Input } from "mediabunny";
import type { Location } from "../location.ts";
import { MediaError } from "../media-error.ts";
import type { Metadata, Playback, ProviderContext } from "../provider.ts";

export async function inspect(
  _context: ProviderContext,
  { url, file, fileName }: Location,
  { handler }: Playback,
): Promise<Metadata> {
  if (!url && !file) throw new MediaError("missing", `media/ has no file named ${fileName}`);
  if (!file || !handler.startsWith("JW")) return { title: fileName };
  using input = new Input({ source: new FilePathSource(file.diskPath), formats: ALL_FORMATS });
  if (!await input.canRead()) throw new MediaError("unsupported", `${fileName} is not media`);
  return { title: fileName, url: file.uri, length: await input.computeDuration() };
}
