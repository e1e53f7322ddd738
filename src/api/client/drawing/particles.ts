/** Particle emitters, which scripts fill on their way to other work. No particle is ever shown. */

import { fn, type Lua } from "../../../runtime/mod.ts";
import type { Vector } from "../../../world/vector.ts";
import { inertAll } from "../../shared/effects/inert-all.ts";

declare module "../../../runtime/binding/declaration.ts" {
  interface ParameterTypes {
    CLuaEmitter: Emitter;
    CLuaParticle: Particle;
  }
}

const TypeId = { PARTICLE: 23, EMITTER: 24 } as const;

export class Emitter {
  isFinished = false;

  constructor(public position: Vector) {}
}

export class Particle {}

export function installParticles({ api }: Lua): void {
  api.defineClass("CLuaEmitter", Emitter, { typeId: TypeId.EMITTER });
  api.defineClass("CLuaParticle", Particle, { typeId: TypeId.PARTICLE });
  api.globals("client", {
    ParticleEmitter: fn(
      "position: Vector -> CLuaEmitter",
      "Makes an emitter, whose particles are never shown.",
      (position) => new Emitter(position.clone()),
    ),
  });
  api.methods("CLuaEmitter", "client", {
    Add: fn("self: CLuaEmitter -> CLuaParticle", "Makes a particle.", () => new Particle()),
    Finish: fn("self: CLuaEmitter", "Ends it.", (self) => void (self.isFinished = true)),
    IsValid: fn(
      "self: CLuaEmitter -> boolean",
      "Tells whether it has not been finished.",
      (self) => !self.isFinished,
    ),
    GetPos: fn("self: CLuaEmitter -> Vector", "Gives its place.", (self) => self.position.clone()),
    SetPos: fn(
      "self: CLuaEmitter, position: Vector",
      "Moves it.",
      (self, position) => void (self.position = position.clone()),
    ),
    ...inertAll(
      "Changes how its particles are drawn.",
      "Draw SetBBox SetNearClip SetNoDraw SetParticleCullRadius",
    ),
  });
  api.methods(
    "CLuaParticle",
    "client",
    inertAll(
      "Changes how the particle looks or moves.",
      `SetAirResistance SetAngles SetAngleVelocity SetBounce SetCollide SetCollideCallback SetColor
       SetDieTime SetEndAlpha SetEndLength SetEndSize SetGravity SetLifeTime SetLighting SetMaterial
       SetNextThink SetPos SetRoll SetRollDelta SetStartAlpha SetStartLength SetStartSize
       SetThinkFunction SetVelocity SetVelocityScale`,
    ),
  );
}
