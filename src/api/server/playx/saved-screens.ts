/** Brings each screen's media, position and queue back after a restart. */

import type { QueueEntry } from "../../../media/queue.ts";
import type { StateMap } from "../../../storage/state.ts";
import { StorageError } from "../../../storage/storage-error.ts";
import { markPlace, type Place, returnTo } from "./places.ts";
import type { Screens } from "./screens.ts";
import type { ServerScreen } from "./server-screen.ts";
import type { Settings } from "./settings.ts";

interface SavedScreen {
  readonly media?: Place;
  readonly queue: readonly QueueEntry[];
  readonly isAdvancing: boolean;
  /** What a mod had opened by itself at start-up. If that changes, the mod has the last word. */
  readonly defaultUri?: string;
}

interface Tracked {
  readonly key: string;
  readonly defaultUri?: string;
  hasChanged: boolean;
  savedAt: number;
}

/** The most of a position that a crash can lose. */
const POSITION_SECONDS = 5;
/** Screens that players spawn never come back for their records, so the oldest are dropped. */
const MAX_RECORDS = 500;

export class SavedScreens {
  readonly #tracked = new Map<ServerScreen, Tracked>();
  /** They are restored once their script has had its turn with them. */
  readonly #new = new Set<ServerScreen>();
  #hasFailed = false;

  constructor(private readonly screens: Screens, private readonly settings: Settings) {
    const { server } = screens;
    screens.added.listen((screen) => this.#new.add(screen));
    screens.removed.listen((screen) => this.#forget(screen));
    server.started.listen(() => this.#restoreNew(true));
    server.closing.listen(() => this.saveAll());
  }

  /** Each tick. */
  update(): void {
    if (this.#new.size > 0) this.#restoreNew(false);
    const now = this.screens.server.clock.now();
    for (const [screen, tracked] of this.#tracked) {
      const isMoving = screen.media?.timeline.paused === false && !screen.showing?.hasExpired;
      if (tracked.hasChanged || (isMoving && now - tracked.savedAt >= POSITION_SECONDS)) {
        this.#save(screen, tracked);
      }
    }
  }

  saveAll(): void {
    this.#restoreNew(false);
    for (const [screen, tracked] of this.#tracked) this.#save(screen, tracked);
  }

  #restoreNew(isStartUp: boolean): void {
    for (const screen of this.#new) {
      if (!screen.entity.isSpawned) continue;
      this.#new.delete(screen);
      const defaultUri = isStartUp ? screen.media?.uri : undefined;
      const tracked = { key: this.#keyOf(screen), defaultUri, hasChanged: true, savedAt: 0 };
      this.#tracked.set(screen, tracked);
      screen.changed.listen((field) =>
        tracked.hasChanged ||= field === "media" || field === "queue"
      );
      this.#withRecords((records) => {
        const saved = records.get(tracked.key);
        const keepsOwn = screen.showing !== undefined &&
          (!isStartUp || defaultUri !== saved?.defaultUri);
        if (saved) this.screens.server.lua.guard(() => restore(screen, saved, keepsOwn));
      });
    }
  }

  /** An entity's index changes with the other mods, so a screen is known by its name or its place. */
  #keyOf({ entity, server }: ServerScreen): string {
    const place = entity.targetName || entity.position.toArray().map(Math.round).join(" ");
    const taken = new Set(this.#tracked.values().map(({ key }) => key));
    for (let twin = 1;; twin++) {
      const key = [server.options.map, entity.className, place, twin].join("/");
      if (!taken.has(key)) return key;
    }
  }

  #save(screen: ServerScreen, tracked: Tracked): void {
    tracked.hasChanged = false;
    tracked.savedAt = screen.server.clock.now();
    const saved = { ...capture(screen), defaultUri: tracked.defaultUri };
    this.#withRecords((records) => {
      if (!saved.media && saved.queue.length === 0) return void records.delete(tracked.key);
      if (JSON.stringify(saved) === JSON.stringify(records.get(tracked.key))) return;
      records.set(tracked.key, saved);
      if (records.all.size <= MAX_RECORDS) return;
      const inUse = new Set(this.#tracked.values().map(({ key }) => key));
      records.delete(records.all.keys().find((key) => !inUse.has(key)) ?? "");
    });
  }

  #forget(screen: ServerScreen): void {
    const tracked = this.#tracked.get(screen);
    this.#new.delete(screen);
    this.#tracked.delete(screen);
    if (tracked) this.#withRecords((records) => records.delete(tracked.key));
  }

  /** A full disk must not stop the film, nor fill the log. */
  #withRecords(work: (records: StateMap<SavedScreen>) => void): void {
    if (!this.settings.isSaving.isOn) return;
    const { storage, output } = this.screens.server;
    try {
      work(storage.state.open("screens", 1));
      this.#hasFailed = false;
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      if (!this.#hasFailed) output.writeError(`Screens are not being saved. ${error.message}\n`);
      this.#hasFailed = true;
    }
  }
}

function capture(screen: ServerScreen): SavedScreen {
  const queue = screen.queue.items.map(({ id: _id, heldUntil: _heldUntil, ...entry }) => entry);
  return { queue, isAdvancing: screen.isAdvancing, media: markPlace(screen) };
}

function restore(screen: ServerScreen, saved: SavedScreen, keepsOwnMedia: boolean): void {
  // What a mod queues at every start-up was saved too, and must not pile up.
  const own = screen.queue.items.filter(({ uri }) =>
    uri !== saved.media?.source.uri && !saved.queue.some((entry) => entry.uri === uri)
  );
  screen.queue.clear();
  for (const entry of saved.queue) screen.queue.add(entry);
  for (const item of own) screen.queue.add(item);
  if (keepsOwnMedia) return;
  screen.isAdvancing ||= !screen.showing && saved.isAdvancing;
  if (saved.media) returnTo(screen, saved.media);
}
