/** Questions about what Moonstage lacks, answered as the game does where there is no such thing. */

import { type Declaration, fn, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import type { Entities } from "./entities.ts";

export function installLacking({ world, realm: { lua } }: Entities): void {
  const { api } = lua;
  const answer = (
    self: "Entity" | "Player",
    value: undefined | number | boolean,
    why: string,
  ): Declaration =>
    fn(
      `self: ${self} -> ${value === undefined ? "nil" : typeof value}`,
      `Gives ${value ?? "nil"}: ${why}.`,
      (): LuaValue => value,
    );
  const nothing = (what: string): Declaration =>
    fn("self: Player -> Entity", `Gives NULL: Moonstage has no ${what}.`, () => world.null);
  const none = (self: "Entity" | "Player", why: string): Declaration =>
    fn(`self: ${self} -> table`, `Gives an empty table: ${why}.`, () => []);
  const plainModel = "a model is a plain box";

  api.methods("Entity", "shared", {
    LookupAttachment: answer("Entity", 0, plainModel),
    GetAttachment: answer("Entity", undefined, plainModel),
    GetAttachments: none("Entity", plainModel),
    LookupBone: answer("Entity", undefined, plainModel),
    GetBoneCount: answer("Entity", 0, plainModel),
    GetConstrainedEntities: answer("Entity", undefined, "Moonstage has no constraints"),
    LookupSequence: answer("Entity", -1, plainModel),
    GetSequenceCount: answer("Entity", 0, plainModel),
    GetFlexNum: answer("Entity", 0, plainModel),
    GetBodyGroups: none("Entity", plainModel),
    GetNumBodyGroups: answer("Entity", 0, plainModel),
    FindBodygroupByName: answer("Entity", -1, plainModel),
    GetMaterials: none("Entity", plainModel),
    SkinCount: answer("Entity", 1, plainModel),
  });
  api.methods("Player", "shared", {
    InVehicle: answer("Player", false, "Moonstage has no vehicles"),
    IsDrivingEntity: answer("Player", false, "Moonstage has no vehicles"),
    GetVehicle: nothing("vehicles"),
    GetActiveWeapon: nothing("weapons"),
    GetPreviousWeapon: nothing("weapons"),
    GetWeapon: nothing("weapons"),
    GetViewModel: nothing("weapons"),
    GetHands: nothing("view models"),
    GetRagdollEntity: nothing("ragdolls"),
    HasWeapon: answer("Player", false, "Moonstage has no weapons"),
    GetWeapons: none("Player", "Moonstage has no weapons"),
    GetAmmoCount: answer("Player", 0, "Moonstage has no ammunition"),
    GetAmmo: none("Player", "Moonstage has no ammunition"),
    FlashlightIsOn: answer("Player", false, "Moonstage has no flashlights"),
    CanUseFlashlight: answer("Player", false, "Moonstage has no flashlights"),
    IsPlayingTaunt: answer("Player", false, "Moonstage has no animation"),
    IsSpeaking: answer("Player", false, "Moonstage has no voice chat"),
    IsTyping: answer("Player", false, "the page does not say when a viewer types"),
    PacketLoss: answer("Player", 0, "a socket loses nothing"),
    LagCompensation: fn(
      "self: Player",
      "Leaves the world as it is: nothing is predicted here.",
      () => {},
    ),
  });

  const undriven = fn(
    "player?: any",
    "Does nothing, as for any player who drives no entity.",
    () => {},
  );
  api.library("drive", "shared", {
    StartMove: undriven,
    Move: undriven,
    FinishMove: undriven,
    PlayerStopDriving: undriven,
  });

  const unconstrained = (result: string, help: string, value: () => LuaValue): Declaration =>
    fn(`entity?: any -> ${result}`, `${help}: Moonstage has no constraints.`, value);
  api.library("constraint", "server", {
    HasConstraints: unconstrained("boolean", "Gives false", () => false),
    GetTable: unconstrained("table", "Gives an empty table", () => []),
    FindConstraints: unconstrained("table", "Gives an empty table", () => []),
    FindConstraint: unconstrained("nil", "Gives nil", () => undefined),
    FindConstraintEntity: unconstrained("Entity", "Gives NULL", () => world.null),
    RemoveAll: unconstrained("boolean", "Gives false", () => false),
    RemoveConstraints: unconstrained("boolean", "Gives false", () => false),
    GetAllConstrainedEntities: fn(
      "entity: AnyEntity, into?: table -> table?",
      "Gives a set of the entity alone: Moonstage has no constraints.",
      (entity, into = new LuaTable()) => {
        if (!entity.isValid) return undefined;
        into.set(entity, entity);
        return into;
      },
    ),
  });
}
