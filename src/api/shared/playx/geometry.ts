/** Where a screen's picture is: the methods that `gmod_playx` has in both realms. */

import {
  type Declarations,
  fn,
  isTruthy,
  LuaTable,
  type LuaValue,
  type Results,
  results,
} from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import { Vector } from "../../../world/vector.ts";
import type { Entities } from "../entities/mod.ts";
import { largestFace } from "./models.ts";
import { nearestOnSegment } from "./playxlib/lines.ts";

const BEAM_LENGTH = 4000;
/** The page that a handler builds, in pixels. */
const PAGE = { HTMLWidth: 1024, HTMLHeight: 512 };
const AXES = ["Forward", "Right", "Up"] as const;
/** The turns from a model's axes to its picture's, in order, each with the angle that `true` means. */
const TURNS = [["Right", -90], ["Up", 90], ["Forward", 90]] as const;

export function setFields({ realm }: Entities, entity: Entity, fields: object): void {
  for (const [name, value] of Object.entries(fields)) realm.lua.assign(entity, name, value);
}

function sourceOf(entity: Entity): Vector {
  return entity.pose.pointToWorld(entity.bounds.center);
}

export function geometryMethods(entities: Entities): Declarations {
  const { lua } = entities.realm;
  const numberIn = (entity: Entity, name: string): number =>
    Number(entities.member(entity, name) ?? 0);

  function updateBounds(entity: Entity): void {
    const known = lua.lookUp("PlayXScreens", entity.get("model").toLowerCase());
    const screen = known instanceof LuaTable ? known : LuaTable.from(largestFace(entity.bounds));
    const NoScreen = isTruthy(screen.get("NoScreen"));
    setFields(entities, entity, { ...PAGE, NoScreen, IsProjector: false });
    if (NoScreen) return;
    if (isTruthy(screen.get("IsProjector"))) {
      lua.callMethod(entity, "SetProjectorBounds", ...AXES.map((axis) => screen.get(axis)));
      return;
    }
    const turns = TURNS.map(([axis, usual]) => {
      const turn = screen.get(`RotateAround${axis}`);
      return turn === true ? usual : turn || 0;
    });
    const place = ["Offset", "Width", "Height"].map((name) => screen.get(name));
    lua.callMethod(entity, "SetScreenBounds", ...place, ...turns);
  }

  function traceBeam(entity: Entity): LuaValue {
    const [forward, right, up] = AXES.map((axis) => numberIn(entity, axis));
    const beam = entity.pose.rotation.apply(new Vector(forward, -right, up)).times(BEAM_LENGTH);
    const ignored = [entity, ...entity.world.players];
    return lua.callLibrary("util", "QuickTrace", sourceOf(entity), beam, ignored)[0];
  }

  /** A flat screen throws its picture a little way: further, the larger it is. */
  function pointInFront(entity: Entity): Vector {
    const { angles } = entity;
    const axisOf = (axis: string): Vector => lua.callMethod(angles, axis)[0] as Vector;
    for (const [axis] of TURNS) {
      const degrees = numberIn(entity, `RotateAround${axis}`);
      lua.callMethod(angles, "RotateAroundAxis", axisOf(axis), degrees);
    }
    const area = numberIn(entity, "ScreenWidth") * numberIn(entity, "ScreenHeight");
    return sourceOf(entity).plus(axisOf("Up").times(10 * area ** 0.3));
  }

  function project(entity: Entity): Results {
    if (isTruthy(entities.member(entity, "NoScreen"))) return results(sourceOf(entity));
    if (!isTruthy(entities.member(entity, "IsProjector"))) return results(pointInFront(entity));
    const trace = traceBeam(entity);
    return results(...["HitPos", "HitNormal", "Hit"].map((name) => lua.index(trace, name)));
  }

  return {
    UpdateScreenBounds: fn(
      "self: Entity",
      "Takes the screen's place and size from the model, through `PlayXScreens`.",
      updateBounds,
    ),
    SetScreenBounds: fn(
      "self: Entity, corner: Vector, width: number, height: number, aroundRight: number = 0, aroundUp: number = 0, aroundForward: number = 0",
      "Makes the screen a flat one, whose top left corner is given in the model's axes.",
      (entity, corner, width, height, RotateAroundRight, RotateAroundUp, RotateAroundForward) => {
        const DrawScale = Math.min(width / PAGE.HTMLWidth, height / PAGE.HTMLHeight);
        setFields(entities, entity, {
          IsProjector: false,
          ScreenOffset: corner,
          ScreenWidth: width,
          ScreenHeight: height,
          DrawScale,
          DrawWidth: width / DrawScale,
          DrawHeight: height / DrawScale,
          DrawShiftX: (width / DrawScale - PAGE.HTMLWidth) / 2,
          DrawShiftY: (height / DrawScale - PAGE.HTMLHeight) / 2,
          RotateAroundRight,
          RotateAroundUp,
          RotateAroundForward,
        });
      },
    ),
    SetProjectorBounds: fn(
      "self: Entity, forward: number = 0, right: number = 0, up: number = 0",
      "Makes the screen a projector, whose beam has this direction in the model's axes.",
      (entity, Forward, Right, Up) =>
        setFields(entities, entity, { IsProjector: true, Forward, Right, Up }),
    ),
    GetSourcePos: fn("self: Entity -> Vector", "Gives where the picture comes from.", sourceOf),
    GetProjectorTrace: fn("self: Entity -> table", "Traces a projector's beam.", traceBeam),
    GetProjectionPos: fn(
      "self: Entity -> Vector, Vector?, boolean?",
      "Gives the end of a projector's beam, its normal and whether it hit; or a point before a screen.",
      project,
    ),
    GetProjectedDistance: fn(
      "self: Entity, point: Vector -> number",
      "Gives a point's distance from the segment between the source and the projection.",
      (entity, point) => {
        const [source, end] = ["GetSourcePos", "GetProjectionPos"].map((method) =>
          lua.callMethod(entity, method)[0] as Vector
        );
        return point.distanceTo(nearestOnSegment(source, end, point));
      },
    ),
  };
}
