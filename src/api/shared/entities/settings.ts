/** State that scripts set and read back, and on which the game would act but Moonstage does not. */

import { type Declarations, fn, type Lua } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Field } from "../../../world/fields.ts";

type Self = "Entity" | "Player";

/** By the name in their accessors, with the game's defaults. */
const SETTINGS: Readonly<Record<Self, Readonly<Record<string, number | boolean>>>> = {
  Entity: {
    LagCompensated: false,
    Persistent: false,
    PlaybackRate: 1,
    ShouldServerRagdoll: false,
    TransmitWithParent: false,
  },
  Player: {
    AllowFullRotation: false,
    AllowWeaponsInVehicle: false,
    AvoidPlayers: true,
    CanWalk: true,
    CanZoom: true,
    DuckSpeed: 0.3,
    UnDuckSpeed: 0.3,
    LadderClimbSpeed: 200,
    NoCollideWithTeammates: false,
    StepSize: 18,
    SuitPower: 100,
  },
};

/** The getters that are not named `Get…`. */
const GETTERS: Readonly<Record<string, string>> = { LagCompensated: "IsLagCompensated" };

function accessors(self: Self, name: string, initial: number | boolean): Declarations {
  const field: Field = `look:${name}`;
  const isNumber = typeof initial === "number";
  return {
    [GETTERS[name] ?? `Get${name}`]: fn(
      `self: ${self} -> ${isNumber ? "number" : "boolean"}`,
      `Gives what \`Set${name}\` stored, or ${initial}.`,
      (entity: Entity) => entity.get(field) ?? initial,
    ),
    [`Set${name}`]: fn(
      `self: ${self}, value: ${isNumber ? "number" : "boolean = false"}`,
      "Stores a setting, on which nothing here acts.",
      (entity: Entity, value: number | boolean) => entity.set(field, value),
    ),
  };
}

export function installSettings({ api }: Lua): void {
  for (const self of ["Entity", "Player"] as const) {
    for (const [name, initial] of Object.entries(SETTINGS[self])) {
      api.methods(self, "shared", accessors(self, name, initial));
    }
  }
}
