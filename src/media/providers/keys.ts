import type { Console } from "../../console/console.ts";
import { Flag, type Variable } from "../../console/variable.ts";

/** The host's credentials for media sites. Each is empty until it is set. */
export interface SiteKeys {
  readonly youTube: Variable;
  readonly vimeo: Variable;
  readonly twitchClient: Variable;
  readonly twitchToken: Variable;
  /** Tells the host that a site would not take a key. */
  reportRefusal(key: Variable, status: number): void;
}

export function addSiteKeys(console: Console): SiteKeys {
  const add = (name: string, help: string): Variable =>
    console.addVariable({ name, defaultValue: "", help, flags: Flag.PROTECTED });
  return {
    youTube: add("playx_youtube_key", "A YouTube Data API key, for lengths and live state."),
    vimeo: add("playx_vimeo_token", "A Vimeo access token, for descriptions and privacy."),
    twitchClient: add("playx_twitch_client_id", "The client ID of a Twitch application."),
    twitchToken: add("playx_twitch_token", "A Twitch access token, for titles and lengths."),
    reportRefusal: ({ name }, status) =>
      console.host.reply(`${name} was refused with status ${status}: going on without it`),
  };
}
