import { parseTime } from "../../../../media/time-text.ts";
import { castToBoolean, castToNumber } from "../../../shared/playx/playxlib/parsing.ts";
import { markPlace } from "../places.ts";
import { heed, Refusal } from "../refusal.ts";
import type { ServerScreen } from "../server-screen.ts";
import type { Settings } from "../settings.ts";
import type { FileCompleters } from "./completion.ts";
import { perform, readStart, type Request, type ScreenCommand } from "./screen-command.ts";

export function mediaCommands(files: FileCompleters, settings: Settings): ScreenCommand[] {
  const openedAt = new WeakMap<ServerScreen, number>();

  function open({ screen, player, args }: Request): void {
    const { server, entity } = screen;
    const [uri, provider = "", start, lowFramerate = "0", useJW = "1"] = args;
    // The host does not race with a script, such as one that opens something at start-up.
    const isTooSoon = player.isValid
      ? screen.call("RaceProtectionTriggered")[0]
      : server.clock.now() - (openedAt.get(screen) ?? -Infinity) < settings.raceProtection.number;
    if (isTooSoon) throw new Refusal("Someone started something too recently");
    const options = [readStart(start), castToBoolean(lowFramerate), castToBoolean(useJW)];
    const displaced = markPlace(screen);
    heed(screen.call("OpenMedia", provider, uri, ...options), "That media cannot be played");
    openedAt.set(screen, server.clock.now());
    if (screen.showing) Object.assign(screen.showing, { opener: player, displaced });
    server.raise("PlayXConCmdOpened", entity, player);
  }

  function close({ screen, player }: Request): void {
    screen.closeOrRefuse();
    screen.server.raise("PlayXConCmdClosed", screen.entity, player);
  }

  function seek(request: Request): void {
    const [text] = request.args;
    const seconds = text === "" ? undefined : parseTime(text);
    if (seconds === undefined) {
      throw new Refusal(`"${text}" is not a time, such as 90, 1:30 or +10`);
    }
    perform(
      request,
      "SeekMedia",
      seconds + (/^[+-]/.test(text) ? request.screen.position ?? 0 : 0),
    );
  }

  function setSubtitles(request: Request): void {
    const [uri, ...label] = request.args;
    if (uri.toLowerCase() === "off") perform(request, "ClearSubtitles");
    else perform(request, "AddSubtitles", uri, label.join(" ") || undefined);
  }

  const withNumber = (method: string) => (request: Request): void =>
    perform(
      request,
      method,
      castToNumber(request.args[0].replace(/[x%]$/i, "").replace(",", ".")) ?? NaN,
    );

  return [
    {
      name: "playx_open",
      parameters: ["URI", "[provider]", "[start]", "[lowFramerate]", "[useJW]"],
      help: "Plays a link, or a file from media/.",
      action: "open",
      run: open,
      complete: files.playable,
    },
    { name: "playx_close", help: "Ends the media. The queue waits.", action: "close", run: close },
    {
      name: "playx_pause",
      help: "Pauses for everyone.",
      action: "pause",
      run: (request) => perform(request, "PauseMedia"),
    },
    {
      name: "playx_unpause",
      help: "Plays on after a pause.",
      action: "pause",
      run: (request) => perform(request, "ResumeMedia"),
    },
    {
      name: "playx_seek",
      parameters: ["time"],
      help: "Moves everyone to a time such as 1:30, or by one such as +10 or -10.",
      action: "seek",
      run: seek,
    },
    {
      name: "playx_speed",
      parameters: ["speed"],
      help: "Sets the speed for everyone, from 0.25 to 4.",
      action: "speed",
      run: withNumber("SetMediaSpeed"),
    },
    {
      name: "playx_screen_volume",
      parameters: ["volume"],
      help: "Sets the screen's volume for everyone, from 0 to 100.",
      action: "volume",
      run: withNumber("SetScreenVolume"),
    },
    {
      name: "playx_subtitles",
      parameters: ["URI", "[label]"],
      help: 'Adds WebVTT or SRT subtitles. "off" removes them all.',
      action: "subtitles",
      run: setSubtitles,
      complete: files.subtitles,
    },
  ];
}
