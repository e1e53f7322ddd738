/** A screen's queue: adding to it, arranging it, and playing from it. */

import type { QueueItem } from "../../../media/queue.ts";
import { formatTime } from "../../../media/time-text.ts";
import { type Declarations, fn, isTruthy, type LuaTable } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import { Player } from "../../../world/player.ts";
import { castToNumber } from "../../shared/playx/playxlib/parsing.ts";
import { checkTime } from "./media.ts";
import { abandon, queryMetadata, readDetails } from "./metadata.ts";
import { resolveProvider } from "./providers.ts";
import { refusable, Refusal } from "./refusal.ts";
import type { Screens } from "./screens.ts";
import type { ServerScreen } from "./server-screen.ts";
import type { Settings } from "./settings.ts";

/** How long an item waits for a provider that never answers. */
const METADATA_SECONDS = 20;

/** Why something that lasts so long may not play from this screen's queue, if it may not. */
function lengthObjection(
  { entities, entity }: ServerScreen,
  settings: Settings,
  seconds: number,
): string | undefined {
  const limit = castToNumber(entities.member(entity, "MaxQueuedLength")) ??
    settings.queueMaxLength.number;
  if (limit > 0 && seconds > limit) return `It is longer than the limit of ${formatTime(limit)}`;
}

/** Each tick: opens the next item when its time has come, and cuts one off that plays too long. */
export function runQueue(screen: ServerScreen, settings: Settings): void {
  const { showing, media, server, queue } = screen;
  if (showing?.isFromQueue) {
    const objection = lengthObjection(screen, settings, media!.length ?? screen.position!);
    if (objection) {
      showing.isFromQueue = false;
      server.lua.guard(() => abandon(screen, objection));
    }
  }

  const [next] = queue.items;
  if (!screen.isAdvancing || !next || (next.heldUntil ?? 0) > server.clock.now()) return;
  queue.remove(next.id);
  const number = screen.showingCount + 1;
  server.lua.guard(() => {
    const [result, reason] = screen.call("OpenMedia", next.provider, next.uri, next.start);
    if (!isTruthy(result)) screen.reportFailure(next.title ?? next.uri, server.lua.toText(reason));
  });
  if (screen.showing?.number === number) screen.showing.isFromQueue = true;
}

function toLua({ id, provider, uri, start, title, length, addedBy }: QueueItem): object {
  return {
    ID: id,
    Provider: provider,
    URI: uri,
    StartAt: start,
    Title: title,
    Length: length,
    AddedBy: addedBy?.name,
    AddedBySteamID: addedBy?.steamId,
  };
}

export function queueMethods(screens: Screens, settings: Settings): Declarations {
  const { server } = screens;

  function checkRoom({ queue: { items } }: ServerScreen, player?: Entity): void {
    const [limit, share] = [settings.queueLimit.number, settings.queueShare.number];
    if (items.length >= limit) throw new Refusal(`The queue is full: its limit is ${limit}`);
    if (!(player instanceof Player) || share === 0) return;
    if (items.filter(({ addedBy }) => addedBy?.steamId === player.steamId).length >= share) {
      throw new Refusal(`You have reached the limit of ${share} in the queue for each player`);
    }
  }

  /** Learns an item's title and length, and drops it at once if it will not be able to play. */
  function lookUp(screen: ServerScreen, item: QueueItem, result: LuaTable, player?: Entity): void {
    const { queue } = screen;
    const settle = (changes: Partial<QueueItem>, objection?: string): void => {
      if (queue.positionOf(item.id) === 0 || !screen.entity.isValid) return;
      if (objection === undefined) return queue.update(item.id, { ...changes, heldUntil: 0 });
      queue.remove(item.id);
      screen.reportFailure(changes.title ?? item.uri, objection, player);
    };
    const isUnderWay = queryMetadata(server.lua, result, {
      onData(data): void {
        const { title, length } = readDetails(data);
        const objection = lengthObjection(screen, settings, length ?? 0);
        settle({ title: title ?? undefined, length: length ?? undefined }, objection);
      },
      onFailure: (message, isUnplayable) => settle({}, isUnplayable ? message : undefined),
    });
    if (!isUnderWay) settle({});
  }

  function add(
    entity: Entity,
    provider: string,
    uri: string,
    start: number,
    player?: Entity,
  ): void {
    checkTime(start, 4);
    const screen = screens.of(entity);
    checkRoom(screen, player);
    const { name, result } = resolveProvider(server, provider, uri, true);
    screen.ask("PlayXQueueAdd", name, uri, start, player);
    const item = screen.queue.add({
      provider,
      uri,
      start,
      addedBy: player instanceof Player
        ? { name: player.name, steamId: player.steamId }
        : undefined,
      heldUntil: server.clock.now() + METADATA_SECONDS,
    });
    if (!screen.showing) screen.isAdvancing = true;
    lookUp(screen, item, result, player);
  }

  function itemAt({ queue }: ServerScreen, position: number): QueueItem {
    const item = queue.items[position - 1];
    if (!item) throw new Refusal("There is no such item in the queue");
    return item;
  }

  return {
    QueueMedia: fn(
      "self: Entity, provider: string = '', uri: string = '', start: number = 0, player?: AnyEntity -> boolean, string?",
      "Adds media to the end of the queue, unless `PlayXQueueAdd` denies. An idle screen starts.",
      refusable(add),
    ),
    GetQueue: fn(
      "self: Entity -> table",
      "Gives a copy of the queue: `URI`, `Title`, `Length`, `AddedBy` and more for each item.",
      (entity) => screens.of(entity).queue.items.map(toLua),
    ),
    MoveQueued: fn(
      "self: Entity, from: integer, to: integer, player?: AnyEntity -> boolean, string?",
      "Moves an item to another position, unless `PlayXQueueMove` denies.",
      refusable((entity, from, to, player) => {
        const screen = screens.of(entity);
        const item = itemAt(screen, from);
        screen.ask("PlayXQueueMove", toLua(item), to, player);
        screen.queue.move(item.id, to);
      }),
    ),
    RemoveQueued: fn(
      "self: Entity, position: integer, player?: AnyEntity -> boolean, string?",
      "Takes an item out of the queue, unless `PlayXQueueRemove` denies.",
      refusable((entity, position, player) => {
        const screen = screens.of(entity);
        const item = itemAt(screen, position);
        screen.ask("PlayXQueueRemove", toLua(item), player);
        screen.queue.remove(item.id);
      }),
    ),
    ClearQueue: fn(
      "self: Entity, player?: AnyEntity -> boolean, string?",
      "Empties the queue, unless `PlayXQueueClear` denies.",
      refusable((entity, player) => {
        const screen = screens.of(entity);
        screen.ask("PlayXQueueClear", player);
        screen.queue.clear();
      }),
    ),
  };
}
