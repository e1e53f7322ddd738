import { Signal } from "../../../hooks/signal.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Player } from "../../../world/player.ts";
import type { Entities } from "../../shared/entities/mod.ts";
import { REPEATER_CLASS, SCREEN_CLASS } from "../../shared/playx/mod.ts";
import type { Server } from "../server.ts";
import { ServerScreen } from "./server-screen.ts";

/** The room's screens, by entity. */
export class Screens {
  readonly added: Signal<[ServerScreen]> = new Signal();
  readonly removed: Signal<[ServerScreen]> = new Signal();
  readonly #byEntity = new Map<Entity, ServerScreen>();

  constructor(readonly server: Server, readonly entities: Entities) {
    // Not in `Initialize` and `OnRemove`, which a class may override without calling its base.
    entities.world.spawned.listen((entity) => this.isScreen(entity) && this.of(entity));
    entities.world.removed.listen((entity) => this.#remove(entity));
  }

  get all(): Iterable<ServerScreen> {
    return this.#byEntity.values();
  }

  isScreen(entity: Entity): boolean {
    return entity.isValid && this.entities.isA(entity, SCREEN_CLASS) &&
      !this.entities.isA(entity, REPEATER_CLASS);
  }

  /** The screen with an entity index, if there is one. */
  at(index: number): ServerScreen | undefined {
    const entity = this.entities.world.at(index);
    return entity && this.#byEntity.get(entity);
  }

  /** Made on first use, so that a script need not wait for its screen to spawn. */
  of(entity: Entity): ServerScreen {
    const known = this.#byEntity.get(entity);
    if (known) return known;
    if (!this.isScreen(entity)) throw new Error(`A ${entity.className} is not a PlayX screen`);
    const screen = new ServerScreen(this.server, this.entities, entity);
    this.#byEntity.set(entity, screen);
    this.added.emit(screen);
    return screen;
  }

  seenBy(player: Player): ServerScreen[] {
    return [...this.all].filter(({ subscribers }) => subscribers.has(player));
  }

  #remove(entity: Entity): void {
    const screen = this.#byEntity.get(entity);
    if (!screen) return;
    this.#byEntity.delete(entity);
    screen.showing = undefined;
    screen.feed.close();
    this.removed.emit(screen);
  }
}
