/** The game's sounds and visual effects. Their objects keep what they are told; nothing is played. */

import { type Declarations, inert, type Lua } from "../../../runtime/mod.ts";
import type { World } from "../../../world/world.ts";
import { installEffectData } from "./effect-data.ts";
import { installMaterials } from "./material.ts";
import { installSounds } from "./sounds.ts";

function inertAll(help: string, names: string, signature: string = "...args: any"): Declarations {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, inert(signature, help)]));
}

export function installEffects(lua: Lua, world: World): void {
  const { api } = lua;
  installEffectData(lua, world);
  installMaterials(lua);
  installSounds(lua);

  api.globals("shared", {
    ...inertAll("Shows particles.", "ParticleEffect ParticleEffectAttach"),
    ...inertAll(
      "Preloads an effect.",
      "PrecacheParticleSystem PrecacheScene PrecacheSentenceFile PrecacheSentenceGroup",
    ),
    ...inertAll("Plays a game sound.", "EmitSound EmitSentence"),
    ...inertAll("Makes the camera that a taunting player sees from.", "TauntCamera"),
  });
  api.globals(
    "server",
    inertAll("Keeps effects from a player who predicted them.", "SuppressHostEvents"),
  );
  api.library(
    "util",
    "shared",
    inertAll(
      "Shows an effect.",
      "Effect Decal RemoveDecalsAt ParticleTracer ParticleTracerEx ScreenShake",
    ),
  );
  api.library("util", "server", inertAll("Draws a trail behind an entity.", "SpriteTrail"));
  api.library("game", "shared", {
    ...inertAll("Registers an effect.", "AddDecal AddParticles"),
    ...inertAll("Clears the corpses.", "RemoveRagdolls"),
  });
  api.library("engine", "server", inertAll("Changes the map's lighting.", "LightStyle"));
  api.library(
    "effects",
    "shared",
    inertAll("Shows an effect.", "BeamRingPoint Bubbles BubbleTrail"),
  );
  api.library("effects", "client", inertAll("Registers a scripted effect.", "Register"));
  api.library(
    "debugoverlay",
    "shared",
    inertAll(
      "Draws in 3D for a developer.",
      "Axis Box BoxAngles Cross EntityTextAtPosition Grid Line ScreenText Sphere SweptBox Text Triangle",
    ),
  );
  api.methods("Entity", "shared", {
    ...inertAll(
      "Changes how its model is drawn.",
      `SetAnimation SetBodyGroups SetEyeTarget SetSpawnEffect SetLightingOriginEntity MuzzleFlash
       SetSequence ResetSequence SetCycle SetPoseParameter ClearPoseParameters SetFlexScale
       SetFlexWeight ManipulateBoneAngles ManipulateBonePosition ManipulateBoneScale`,
      "self: Entity, ...args: any",
    ),
    ...inertAll(
      "Breaks its model into pieces.",
      "PrecacheGibs GibBreakClient",
      "self: Entity, ...args: any",
    ),
  });
  api.methods(
    "Player",
    "shared",
    inertAll(
      "Changes how the player is drawn.",
      `DrawViewModel DoAnimationEvent DoAttackEvent DoReloadEvent DoCustomAnimEvent AnimRestartGesture
     AnimResetGestureSlot AnimRestartMainSequence ViewPunchReset SetViewPunchAngles`,
      "self: Player, ...args: any",
    ),
  );
  api.methods(
    "Player",
    "server",
    inertAll(
      "Changes what the game shows of the player.",
      "DrawWorldModel Flashlight SendHint SuppressHint SetSuppressPickupNotices StopZooming",
      "self: Player, ...args: any",
    ),
  );
}
