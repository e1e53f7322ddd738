import { decodeSavedText } from "../../text/saved-text.ts";
import { refuseScheme } from "./links.ts";
import { locate } from "./location.ts";
import { MediaError, throwAsMediaError } from "./media-error.ts";
import { openContent, readWhole } from "./probe/content.ts";
import type { ProviderContext } from "./provider.ts";

const MAX_BYTES = 2 * 1024 * 1024;
const TIME = String.raw`(?:(\d{1,3}):)?(\d\d?):(\d\d?)(?:[,.](\d{1,3}))?`;
/** Some SRT files have coordinates after the times. */
const TIMING = new RegExp(String.raw`^${TIME}\s*-+>\s*${TIME}(?:\s|$)`);
/** Colours and positions, which WebVTT would show as text. */
const FOREIGN_TAG = /<\/?font\b[^<>]*>|\{\\[^{}]*\}/gi;
const STYLE_TAG_OR_MARKUP = /<\/?[biu]>|&(?!#?\w+;)|[<>]/gi;
const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Gives WebVTT, from a WebVTT or SRT file at a URL or in `media/`. Rejects with a `MediaError`. */
export async function loadSubtitles(
  { fetcher, library }: Pick<ProviderContext, "fetcher" | "library">,
  uri: string,
): Promise<string> {
  const location = locate(uri, library);
  if (!location) throw refuseScheme(uri) ?? new MediaError("missing", "that is not in media/");
  using content = await openContent(fetcher, location).catch(throwAsMediaError);
  return toWebVtt(decodeSavedText(await readWhole(content, MAX_BYTES).catch(throwAsMediaError)));
}

export function toWebVtt(text: string): string {
  const lines = text.trim().split(/\r{0,2}\n|\r/).map((line) => line.trim());
  if (/^WEBVTT(\s|$)/.test(lines[0])) return `${lines.join("\n")}\n`;

  // Cues are found by their times, since files get the numbers and the blank lines wrong.
  const starts = lines.flatMap((line, index) => TIMING.test(line) ? [index] : []);
  if (starts.length === 0) {
    throw new MediaError("unsupported", "the subtitles are not WebVTT or SRT");
  }
  const cues = starts.map((start, index) => {
    const next = starts.at(index + 1);
    const end = next !== undefined && /^\d+$/.test(lines[next - 1]) ? next - 1 : next;
    return toCue(lines[start], lines.slice(start + 1, end));
  });
  return `WEBVTT\n\n${cues.join("\n\n")}\n`;
}

function toCue(timing: string, lines: readonly string[]): string {
  const parts = TIMING.exec(timing)!;
  const text = lines.map((line) =>
    line.replace(FOREIGN_TAG, "").trim()
      .replace(STYLE_TAG_OR_MARKUP, (found) => ESCAPES[found] ?? found.toLowerCase())
  );
  const times = [parts.slice(1, 5), parts.slice(5)].map(toTimestamp).join(" --> ");
  return [times, ...text.filter(Boolean)].join("\n");
}

function toTimestamp([hours = "", minutes, seconds, fraction = ""]: readonly string[]): string {
  const clock = [hours, minutes, seconds].map((part) => part.padStart(2, "0")).join(":");
  return `${clock}.${fraction.padEnd(3, "0")}`;
}
