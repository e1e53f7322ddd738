/** Which entities are drawn. `ENT:Draw` decides, by calling `DrawModel` or not. */

import { fn, inert, isTruthy, results } from "../../../runtime/mod.ts";
import { Box } from "../../../world/box.ts";
import { Effect } from "../../../world/engine-constants.ts";
import type { Entity } from "../../../world/entity.ts";
import { Player } from "../../../world/player.ts";
import type { Client } from "../client.ts";
import type { Canvas } from "./canvas.ts";
import type { DisplayList } from "./display-list.ts";

const RenderGroup = { STATIC: 6, OPAQUE: 7, TRANSLUCENT: 8, BOTH: 9, OTHER: 13 } as const;
const STUDIO_RENDER = 1;
const MAX_LABEL_LENGTH = 200;

export class Models {
  readonly #drawn = new Set<Entity>();

  constructor(private readonly client: Client, private readonly canvas: Canvas) {
    const { api } = client.lua;
    const renderBounds = new WeakMap<Entity, Box>();
    for (const [name, value] of Object.entries(RenderGroup)) {
      api.constants("shared", { [`RENDERGROUP_${name}`]: value });
    }
    api.constants("shared", { STUDIO_RENDER });
    api.methods("Entity", "client", {
      DrawModel: fn(
        "self: Entity",
        "Puts the entity on the map for this frame.",
        (entity) => void this.#drawn.add(entity),
      ),
      SetRenderBounds: fn(
        "self: Entity, mins: Vector, maxs: Vector",
        "Sets the box that `GetRenderBounds` gives. The map draws an entity wherever it is.",
        (entity, mins, maxs) => void renderBounds.set(entity, new Box(mins, maxs)),
      ),
      GetRenderBounds: fn(
        "self: Entity -> Vector, Vector",
        "Gives the box that was set, or else the entity's own.",
        (entity) => {
          const { mins, maxs } = renderBounds.get(entity) ?? entity.bounds;
          return results(mins.clone(), maxs.clone());
        },
      ),
      SetRenderBoundsWS: inert("self: Entity", "Would set where the entity can be seen from."),
      SetupBones: inert("self: Entity", "Would pose the model."),
    });
  }

  drawAll(): Pick<DisplayList, "entities" | "labels"> {
    const labels: [number, string][] = [];
    this.#drawn.clear();
    for (const entity of this.client.world.all) {
      if (!entity.isValid || entity.get("effects") & Effect.NODRAW) continue;
      const texts = this.canvas.record(() => this.#draw(entity))
        .flatMap((command) => command.kind === "text" ? [command.text] : []);
      if (texts.length === 0) continue;
      // An outline or a shadow is the same text again.
      labels.push([entity.index, [...new Set(texts)].join("\n").slice(0, MAX_LABEL_LENGTH)]);
    }
    return { entities: Array.from(this.#drawn, ({ index }) => index), labels };
  }

  #draw(entity: Entity): void {
    const { entities } = this.client;
    const has = (method: string): boolean => isTruthy(entities.member(entity, method));
    const methods = has("RenderOverride")
      ? ["RenderOverride"]
      : methodsOf(entities.member(entity, "RenderGroup")).filter(has);
    for (const method of methods) entities.call(entity, method, STUDIO_RENDER);
    if (methods.length === 0 && (entity instanceof Player || entity.get("model") !== "")) {
      this.#drawn.add(entity);
    }
  }
}

function methodsOf(renderGroup: unknown): string[] {
  if (renderGroup === RenderGroup.TRANSLUCENT) return ["DrawTranslucent"];
  return renderGroup === RenderGroup.BOTH ? ["Draw", "DrawTranslucent"] : ["Draw"];
}
