/** Pause, seek, speed and volume, for everyone at once. */

import { formatTime } from "../../../media/time-text.ts";
import { type Declarations, fn } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import { checkTime } from "./media.ts";
import { refusable, Refusal } from "./refusal.ts";
import type { Screens } from "./screens.ts";
import type { ServerScreen } from "./server-screen.ts";

const [MIN_SPEED, MAX_SPEED] = [0.25, 4];

export function playbackMethods(screens: Screens): Declarations {
  function timed(entity: Entity): ServerScreen {
    const screen = screens.of(entity);
    screen.requireShowing();
    if (screen.media!.isLive) throw new Refusal("Live media has no position or speed to change");
    return screen;
  }

  const setPaused = (paused: boolean, event: string) => (entity: Entity, player?: Entity): void => {
    const screen = screens.of(entity);
    screen.requireShowing();
    if (screen.media!.timeline.paused === paused) return;
    screen.ask(event, player);
    screen.steer({ paused });
  };

  function seek(entity: Entity, seconds: number, player?: Entity): void {
    checkTime(seconds, 2);
    const screen = timed(entity);
    const position = Math.min(Math.max(seconds, 0), screen.media!.length ?? Infinity);
    if (position > 1e9) throw new Refusal(`${formatTime(position)} is past the end of any media`);
    screen.ask("PlayXMediaSeek", position, player);
    screen.steer({ position });
    if (!screen.showing || screen.hasRunOut) return;
    screen.showing.hasExpired = screen.isAdvancing = false;
    screen.setField("MediaExpired", false);
  }

  function setSpeed(entity: Entity, rate: number, player?: Entity): void {
    const screen = timed(entity);
    if (!(rate >= MIN_SPEED && rate <= MAX_SPEED)) {
      throw new Refusal(`The speed must be a number from ${MIN_SPEED} to ${MAX_SPEED}`);
    }
    screen.ask("PlayXMediaSpeed", rate, player);
    screen.steer({ rate });
  }

  function setVolume(entity: Entity, volume: number, player?: Entity): void {
    if (Number.isNaN(volume)) throw new Refusal("The volume must be a number from 0 to 100");
    const screen = screens.of(entity);
    const level = Math.min(Math.max(volume, 0), 100);
    screen.ask("PlayXScreenVolume", level, player);
    screen.volume = level;
  }

  return {
    PauseMedia: fn(
      "self: Entity, player?: AnyEntity -> boolean, string?",
      "Pauses for everyone, unless `PlayXMediaPause` denies.",
      refusable(setPaused(true, "PlayXMediaPause")),
    ),
    ResumeMedia: fn(
      "self: Entity, player?: AnyEntity -> boolean, string?",
      "Plays on after a pause, unless `PlayXMediaResume` denies.",
      refusable(setPaused(false, "PlayXMediaResume")),
    ),
    SeekMedia: fn(
      "self: Entity, seconds: number, player?: AnyEntity -> boolean, string?",
      "Moves everyone to a position, unless `PlayXMediaSeek` denies.",
      refusable(seek),
    ),
    SetMediaSpeed: fn(
      "self: Entity, speed: number, player?: AnyEntity -> boolean, string?",
      "Sets the speed, from 0.25 to 4, unless `PlayXMediaSpeed` denies.",
      refusable(setSpeed),
    ),
    SetScreenVolume: fn(
      "self: Entity, volume: number, player?: AnyEntity -> boolean, string?",
      "Sets the volume for everyone, from 0 to 100, unless `PlayXScreenVolume` denies.",
      refusable(setVolume),
    ),
    GetMediaPosition: fn(
      "self: Entity -> number?",
      "Gives the position in seconds, if there is media.",
      (entity) => screens.of(entity).position,
    ),
    IsMediaPaused: fn(
      "self: Entity -> boolean",
      "Tells whether there is media, and it is paused.",
      (entity) => screens.of(entity).media?.timeline.paused ?? false,
    ),
    GetMediaSpeed: fn(
      "self: Entity -> number?",
      "Gives the speed, if there is media.",
      (entity) => screens.of(entity).media?.timeline.rate,
    ),
    GetScreenVolume: fn(
      "self: Entity -> number",
      "Gives the volume for everyone, from 0 to 100.",
      (entity) => screens.of(entity).volume,
    ),
  };
}
