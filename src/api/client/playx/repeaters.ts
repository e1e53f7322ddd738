import { type Declarations, fn, type LuaValue } from "../../../runtime/mod.ts";
import { Entity } from "../../../world/entity.ts";
import { REPEATER_CLASS, serverSourceOf } from "../../shared/playx/mod.ts";
import type { PlayXHost } from "./host.ts";

function validOrNothing(value: LuaValue): Entity | undefined {
  return value instanceof Entity && value.isValid ? value : undefined;
}

/** Works out which screen each repeater shows, and tells the page. */
export class Repeaters {
  /** Each repeater, with the index of the source that the page knows of. */
  readonly #sources = new Map<Entity, number | null>();

  constructor(private readonly host: PlayXHost) {
    const { entities } = host;
    entities.world.spawned.listen((entity) => {
      if (entities.isA(entity, REPEATER_CLASS)) this.#sources.set(entity, null);
    });
    entities.world.removed.listen((entity) => {
      if (!this.#sources.has(entity)) return;
      this.#publish(entity, null);
      this.#sources.delete(entity);
    });
  }

  update(): void {
    for (const repeater of this.#sources.keys()) {
      const [source] = this.host.entities.call(repeater, "GetActiveSource");
      this.#publish(repeater, validOrNothing(source)?.index ?? null);
    }
  }

  methods(): Declarations {
    const { entities } = this.host;
    const { lua } = entities.realm;
    const ownSourceOf = (repeater: Entity): Entity | undefined =>
      validOrNothing(entities.member(repeater, "CLSource"));
    return {
      SetSource: fn(
        "self: Entity, screen?: AnyEntity",
        "Chooses the screen to repeat for this viewer, over the server's choice.",
        (repeater, screen) => lua.assign(repeater, "CLSource", validOrNothing(screen)),
      ),
      GetSource: fn("self: Entity -> Entity?", "Gives this viewer's own choice.", ownSourceOf),
      GetServerSource: fn(
        "self: Entity -> Entity?",
        "Gives the server's choice.",
        (repeater) => serverSourceOf(entities, repeater),
      ),
      GetActiveSource: fn(
        "self: Entity -> Entity?",
        "Gives this viewer's choice, else the server's, else `PlayX.GetInstance()`.",
        (repeater) =>
          ownSourceOf(repeater) ?? serverSourceOf(entities, repeater) ??
            validOrNothing(lua.callLibrary("PlayX", "GetInstance")[0]),
      ),
    };
  }

  #publish(repeater: Entity, source: number | null): void {
    if (this.#sources.get(repeater) === source) return;
    this.#sources.set(repeater, source);
    this.host.post({ type: "playx.repeater", id: repeater.index, source });
  }
}
