import type { Entity } from "./entity.ts";
import type { Field } from "./fields.ts";
import type { World } from "./world.ts";

/** Gathers which fields of which entities have changed. An entity at rest costs nothing. */
export class ChangeTracker {
  #changes = new Map<Entity, Set<Field>>();

  constructor(world: World) {
    world.changed.listen((entity, field) => {
      const fields = this.#changes.get(entity);
      if (fields) fields.add(field);
      else if (!entity.isRemoved) this.#changes.set(entity, new Set([field]));
    });
    world.removed.listen((entity) => this.#changes.delete(entity));
  }

  /** The changes since the last call. */
  take(): ReadonlyMap<Entity, ReadonlySet<Field>> {
    const changes = this.#changes;
    if (changes.size === 0) return NO_CHANGES;
    this.#changes = new Map();
    return changes;
  }
}

const NO_CHANGES: ReadonlyMap<Entity, ReadonlySet<Field>> = new Map();
