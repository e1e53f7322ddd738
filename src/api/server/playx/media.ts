/** Opening, beginning and ending media. */

import {
  ArgumentError,
  type Declarations,
  fn,
  isTruthy,
  LuaTable,
  type LuaValue,
  results,
} from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import { castToNumber } from "../../shared/playx/playxlib/parsing.ts";
import { followMetadata, readPlayable } from "./metadata.ts";
import { refuseUnsafe, resolveProvider } from "./providers.ts";
import { heed, refusable, Refusal } from "./refusal.ts";
import type { Screens } from "./screens.ts";
import type { Settings } from "./settings.ts";

const DENIED = "That media is not allowed on this screen";

export function checkTime(seconds: number, position: number): void {
  if (!Number.isFinite(seconds)) throw new ArgumentError(position, "a finite time expected");
}

export function mediaMethods(screens: Screens, settings: Settings): Declarations {
  const { server } = screens;
  const { lua, clock } = server;

  function open(
    entity: Entity,
    provider: string,
    uri: string,
    askedStart: number,
    forceLowFramerate: boolean,
    useJW: boolean,
  ): LuaTable {
    checkTime(askedStart, 4);
    const screen = screens.of(entity);
    const resolved = resolveProvider(server, provider, uri, useJW);
    const start = askedStart || (castToNumber(resolved.result.get("StartAt")) ?? 0);
    const vet = (name: LuaValue, result: LuaTable): LuaValue[] =>
      screen.call("MediaOpen", name, uri, start, forceLowFramerate, useJW, false, result);

    const verdict = vet(resolved.name, resolved.result);
    heed(verdict, DENIED);
    const result = verdict[0] instanceof LuaTable ? verdict[0] : resolved.result;
    const field = (name: string): LuaValue => lua.index(result, name);
    const missing = ["Handler", "URI"].find((name) => field(name) === undefined);
    if (missing) throw new Refusal(`The result of the provider ${resolved.name} has no ${missing}`);
    const number = screen.showingCount + 1;
    heed(
      screen.call(
        "BeginMedia",
        field("Handler"),
        field("URI"),
        start,
        field("ResumeSupported"),
        forceLowFramerate || field("LowFramerate"),
        field("HandlerArgs"),
      ),
      DENIED,
    );

    // A hook may already have closed this media, or opened other.
    const { showing } = screen;
    if (showing?.number !== number) return result;
    showing.request = { provider, uri, start };
    showing.table.set("MimeType", field("MimeType"));
    showing.table.set("Provider", resolved.name);
    screen.call("UpdateMetadata", { Provider: resolved.name });
    if (screen.showing !== showing) return result;
    followMetadata(screen, showing, result, (name, playback) => {
      const [answer, reason] = vet(name, playback);
      return answer === false ? lua.toText(reason ?? DENIED) : undefined;
    });
    return result;
  }

  function begin(
    entity: Entity,
    Handler: string,
    URI: string,
    start: number,
    ResumeSupported: boolean,
    LowFramerate: boolean,
    HandlerArgs: LuaTable = new LuaTable(),
  ): LuaValue {
    checkTime(start, 4);
    refuseUnsafe(URI);
    const screen = screens.of(entity);
    const args = [Handler, URI, start, ResumeSupported, LowFramerate, HandlerArgs];
    const [answer, ...reason] = screen.call("MediaBegin", ...args);
    if (answer === false) return results(false, ...reason.filter(isTruthy));

    const table = LuaTable.from({ Handler, URI, ResumeSupported, LowFramerate, HandlerArgs });
    table.set("StartAt", start);
    table.set("StartTime", clock.now() - start);
    screen.begin(readPlayable(lua, table), start);
    const showing = screen.showing = { table, number: ++screen.showingCount, subtitles: [] };
    screen.isAdvancing = false;
    screen.lastBeganAt = clock.now();
    screen.setField("Media", table);
    screen.setField("MediaExpired", false);
    screen.setField("LastOpenTime", clock.now());
    screen.call("MediaBegan", ...args);
    if (screen.showing === showing) screen.began.emit();
  }

  function end(entity: Entity): boolean {
    const screen = screens.of(entity);
    const { showing } = screen;
    if (screen.call("MediaEnd")[0] === false || screen.showing !== showing) return false;
    screen.end();
    screen.showing = undefined;
    screen.isAdvancing = false;
    screen.setField("Media", undefined);
    screen.call("MediaEnded");
    return true;
  }

  const raising = (event: string) => (entity: Entity, args: LuaValue[]): LuaValue =>
    results(...server.raise(event, entity, ...args).slice(0, 2));

  return {
    OpenMedia: fn(
      "self: Entity, provider: string = '', uri: string = '', start: number = 0, forceLowFramerate: boolean = false, useJW: boolean = true -> table|boolean, string?",
      "Finds a provider for a URI and plays it. Gives the provider's result, or false and why.",
      refusable(open),
    ),
    BeginMedia: fn(
      "self: Entity, handler: string, uri: string, start: number = 0, resumeSupported: boolean = false, lowFramerate: boolean = false, handlerArgs?: table -> boolean, string?",
      "Plays a URI with a handler of your choice.",
      refusable(begin),
    ),
    CloseMedia: fn("self: Entity", "Ends the media, if there is any.", (entity) => {
      const screen = screens.of(entity);
      if (screen.showing) screen.call("EndMedia");
    }),
    EndMedia: fn("self: Entity -> boolean", "Ends the media, unless `MediaEnd` denies.", end),
    HasMedia: fn(
      "self: Entity -> boolean",
      "Tells whether there is media, even if it has run out.",
      (entity) => screens.of(entity).showing !== undefined,
    ),
    RaceProtectionTriggered: fn(
      "self: Entity -> boolean",
      "Tells whether media began less than `playx_race_protection` seconds ago.",
      (entity) => clock.now() - screens.of(entity).lastBeganAt < settings.raceProtection.number,
    ),
    MediaOpen: fn(
      "self: Entity, provider?: any, uri?: any, start?: any, forceLowFramerate?: any, useJW?: any, ignoreLength?: any, result?: any -> any, string?",
      "Denies media with false and a reason, or gives another result. Raises its hook.",
      (entity, provider, uri, start, isLow, useJW, ignoreLength, result) =>
        // PlayX's own source leaves `ignoreLength` out, and classes written against it do too.
        raising("PlayXMediaOpen")(entity, [
          provider,
          uri,
          start,
          isLow,
          useJW,
          result ?? ignoreLength,
        ]),
    ),
    MediaBegin: fn(
      "self: Entity, ...args: any -> boolean?",
      "Gets the arguments of `BeginMedia`, and denies with false. Raises its hook.",
      raising("PlayXMediaBegin"),
    ),
    MediaBegan: fn(
      "self: Entity, ...args: any -> ...",
      "Gets the arguments of `BeginMedia` once the media has begun. Raises its hook.",
      raising("PlayXMediaBegan"),
    ),
    MediaEnd: fn(
      "self: Entity, ...args: any -> boolean?",
      "Keeps the media from being closed with false. Raises its hook.",
      raising("PlayXMediaEnd"),
    ),
    MediaEnded: fn(
      "self: Entity, ...args: any -> ...",
      "Hears that the media has been closed. Raises its hook.",
      raising("PlayXMediaEnded"),
    ),
  };
}
