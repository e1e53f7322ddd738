/** The picture is the page's. What a screen draws here is its model and its label on the map. */

import { type Declarations, fn, isTruthy, LuaTable } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Entities } from "../../shared/entities/mod.ts";
import type { Settings } from "./settings.ts";

const DRAW_SCREEN = "self: Entity, centerX: number = 0, centerY: number = 0, ...area: any";
const TEXT_ALIGN_CENTER = 1;

function drawCaption({ realm }: Entities, text: string, x: number, y: number): void {
  const style = ["Default", x, y, realm.lua.lookUp("color_white")];
  realm.lua.callLibrary("draw", "SimpleText", text, ...style, TEXT_ALIGN_CENTER, TEXT_ALIGN_CENTER);
}

export function screenDrawing(entities: Entities, settings: Settings): Declarations {
  const { lua } = entities.realm;

  function draw(entity: Entity): void {
    lua.callMethod(entity, "DrawModel");
    if (isTruthy(entities.member(entity, "NoScreen"))) return;
    const [width, height] = ["Width", "Height"].map((size) =>
      Number(entities.member(entity, `Draw${size}`) ?? entities.member(entity, `HTML${size}`) ?? 0)
    );
    lua.callMethod(entity, "DrawScreen", width / 2, height / 2, 0, 0, width, height);
  }

  return {
    Draw: fn("self: Entity", "Draws the model, and calls `DrawScreen` unless it is a radio.", draw),
    DrawScreen: fn(DRAW_SCREEN, "Draws the title of what plays.", (entity, x, y) => {
      const media = entities.member(entity, "Media");
      if (!(media instanceof LuaTable)) return;
      const caption = settings.enabled.isOn ? media.get("Title") : "PlayX is disabled";
      if (typeof caption === "string") drawCaption(entities, caption, x, y);
    }),
  };
}

export function repeaterDrawing(entities: Entities): Declarations {
  const { lua } = entities.realm;
  return {
    DrawScreen: fn(DRAW_SCREEN, "Draws what its source does.", (entity, x, y, area) => {
      const [source] = lua.callMethod(entity, "GetActiveSource");
      if (source && source !== entity) lua.callMethod(source, "DrawScreen", x, y, ...area);
      else drawCaption(entities, "No source", x, y);
    }),
  };
}
