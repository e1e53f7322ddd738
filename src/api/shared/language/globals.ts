/** Small global helpers, and the `TYPE_` numbers. */

import { type Declaration, fn, inert, type Lua } from "../../../runtime/mod.ts";

/** In the order of their numbers, from 0. */
const TYPE_NAMES = `
  NIL BOOL LIGHTUSERDATA NUMBER STRING TABLE FUNCTION USERDATA THREAD ENTITY VECTOR ANGLE PHYSOBJ
  SAVE RESTORE DAMAGEINFO EFFECTDATA MOVEDATA RECIPIENTFILTER USERCMD SCRIPTEDVEHICLE MATERIAL PANEL
  PARTICLE PARTICLEEMITTER TEXTURE USERMSG CONVAR IMESH MATRIX SOUND PIXELVISHANDLE DLIGHT VIDEO FILE
  LOCOMOTION PATH NAVAREA SOUNDHANDLE NAVLADDER PARTICLESYSTEM PROJECTEDTEXTURE PHYSCOLLIDE
  SURFACEINFO COUNT`.trim().split(/\s+/);

/** What marks the name of a model that holds only animations. */
const ANIMATION_MODEL =
  /_(gesture|anim|gst|pst|shd|ss|posture|anm|paths|shared)|ghostanim|(anim|gestures|shared_ragdoll)_/i;

export function installGlobals({ api }: Lua): void {
  api.constants("shared", {
    ...Object.fromEntries(TYPE_NAMES.map((name, number) => [`TYPE_${name}`, number])),
    TYPE_NONE: -1,
    TYPE_INVALID: -1,
    TYPE_COLOR: 255,
  });

  const assetName = (kind: string): Declaration =>
    fn(
      "name?: any -> string",
      `Gives a ${kind}'s name back: nothing needs preloading.`,
      (name) => name,
    );
  const isUselessModel = fn(
    "name: string -> boolean",
    "Tells from a model's name whether it has nothing to show.",
    (name) => !/\.mdl/i.test(name) || ANIMATION_MODEL.test(name),
  );

  api.globals("shared", {
    Either: fn(
      "condition?: boolean, ifTrue?: any, ifFalse?: any -> any",
      "Chooses one of two values.",
      (condition, ifTrue, ifFalse) => condition ? ifTrue : ifFalse,
    ),
    Model: assetName("model"),
    Sound: assetName("sound"),
    Particle: assetName("particle file"),
    IsUselessModel: isUselessModel,
    UTIL_IsUselessModel: isUselessModel,
  });
  api.library("util", "shared", {
    PrecacheModel: inert("name: string", "Preloads a model."),
    PrecacheSound: inert("name: string", "Preloads a sound."),
  });
}
