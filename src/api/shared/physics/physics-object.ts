/** The `PhysObj` class. */

import {
  type Declaration,
  type Declarations,
  fn,
  type Lua,
  results,
} from "../../../runtime/mod.ts";
import { DEGREES_PER_RADIAN } from "../../../world/angle.ts";
import { Matrix } from "../../../world/matrix.ts";
import { Body, METERS_PER_UNIT } from "../../../world/physics/body.ts";
import { Rotation } from "../../../world/rotation.ts";
import { Vector } from "../../../world/vector.ts";

/** In the declaration below, `Body` would mean the body of a function. */
type PhysicsObject = Body;

declare module "../../../runtime/binding/declaration.ts" {
  interface ParameterTypes {
    /** One that exists. NULL raises the game's error. */
    PhysObj: PhysicsObject;
    AnyPhysObj: PhysicsObject;
  }
}

const TYPE_PHYSOBJ = 12;

function number(help: string, read: (body: Body) => number): Declaration {
  return fn("self: PhysObj -> number", help, read);
}

function vector(help: string, read: (body: Body) => Vector): Declaration {
  return fn("self: PhysObj -> Vector", help, read);
}

function action(name: string, help: string, act: (body: Body, value: Vector) => void): Declaration {
  return fn(`self: PhysObj, ${name}: Vector` as "self: PhysObj, value: Vector", help, act);
}

function conversion(help: string, convert: (body: Body, value: Vector) => Vector): Declaration {
  return fn("self: PhysObj, value: Vector -> Vector", help, convert);
}

function toggle(
  [setter, getter]: [string, string],
  property: "hasMotion" | "hasGravity" | "hasCollisions" | "hasDrag",
  what: string,
): Declarations {
  return {
    [setter]: fn(
      "self: PhysObj, isOn?: boolean",
      `Sets whether ${what}.`,
      (self, isOn = false) => self.change({ [property]: isOn }),
    ),
    [getter]: fn(
      "self: PhysObj -> boolean",
      `Tells whether ${what}.`,
      (self) => self.properties[property],
    ),
  };
}

const toWorld = (body: Body, local: Vector): Vector => body.entity.pose.rotation.apply(local);
const atLeastZero = (value: number): number => value > 0 ? Math.fround(Math.min(value, 1e9)) : 0;

function identityMethods(): Declarations {
  return {
    IsValid: fn("self: AnyPhysObj -> boolean", "Tells whether it exists.", (self) => self.isValid),
    __tostring: fn(
      "self: AnyPhysObj -> string",
      "Names it.",
      (self) => self.isValid ? `PhysObject [${self.entity.index}]` : "[NULL PhysObject]",
    ),
    GetEntity: fn("self: PhysObj -> Entity", "Gives its entity.", (self) => self.entity),
    GetName: fn("self: PhysObj -> string", "Gives its model.", (self) => self.entity.get("model")),
    GetIndex: number("Gives 0: an entity has one body.", () => 0),
    GetContents: number("Gives its `CONTENTS_` bits.", (self) => self.contents),
    SetContents: fn(
      "self: PhysObj, bits: integer",
      "Stores its `CONTENTS_` bits.",
      (self, bits) => void (self.contents = bits),
    ),
    AddGameFlag: fn(
      "self: PhysObj, bits: integer",
      "Sets `FVPHYSICS_` bits.",
      (self, bits) => void (self.gameFlags |= bits),
    ),
    ClearGameFlag: fn(
      "self: PhysObj, bits: integer",
      "Clears `FVPHYSICS_` bits.",
      (self, bits) => void (self.gameFlags &= ~bits),
    ),
    HasGameFlag: fn(
      "self: PhysObj, bits: integer -> boolean",
      "Tells whether any of these bits is set.",
      (self, bits) => (self.gameFlags & bits) !== 0,
    ),
  };
}

function placementMethods(): Declarations {
  return {
    GetPos: vector("Gives its position.", (self) => self.entity.position),
    SetPos: action("position", "Moves it, and its entity.", ({ entity }, position) => {
      if (position.isFinite()) entity.position = position;
    }),
    GetAngles: fn("self: PhysObj -> Angle", "Gives its orientation.", (self) => self.entity.angles),
    SetAngles: fn("self: PhysObj, angles: Angle", "Turns it, and its entity.", (self, angles) => {
      if (angles.isFinite()) self.entity.angles = angles;
    }),
    GetPositionMatrix: fn(
      "self: PhysObj -> VMatrix",
      "Gives its position and orientation as a matrix.",
      ({ entity }) => Matrix.translation(entity.position).times(Matrix.rotation(entity.angles)),
    ),
    RotateAroundAxis: fn(
      "self: PhysObj, axis: Vector, degrees: number -> Angle",
      "Gives the orientation that it would have after a turn.",
      (self, axis, degrees) =>
        Rotation.around(axis.normalized(), degrees).after(self.entity.pose.rotation).toAngle(),
    ),
    LocalToWorld: conversion(
      "Takes a point out of its own axes.",
      (self, point) => self.entity.pose.pointToWorld(point),
    ),
    WorldToLocal: conversion(
      "Takes a point into its own axes.",
      (self, point) => self.entity.pose.pointToLocal(point),
    ),
    LocalToWorldVector: conversion("Takes a direction out of its own axes.", toWorld),
    WorldToLocalVector: conversion(
      "Takes a direction into its own axes.",
      (self, direction) => self.entity.pose.rotation.inverse().apply(direction),
    ),
    GetAABB: fn(
      "self: PhysObj -> Vector, Vector",
      "Gives the corners of its box, in its own axes.",
      ({ form: { box } }) => results(box.mins.clone(), box.maxs.clone()),
    ),
    GetMassCenter: vector("Gives its centre, in its own axes.", (self) => self.form.box.center),
    GetVolume: number("Gives its volume, in cubic units.", (self) => self.volume),
    GetSurfaceArea: number("Gives its area, in square units.", (self) => self.surfaceArea),
  };
}

function propertyMethods(): Declarations {
  return {
    ...toggle(["EnableMotion", "IsMotionEnabled"], "hasMotion", "it can move"),
    ...toggle(["EnableGravity", "IsGravityEnabled"], "hasGravity", "it falls"),
    ...toggle(["EnableCollisions", "IsCollisionEnabled"], "hasCollisions", "anything stops it"),
    ...toggle(["EnableDrag", "IsDragEnabled"], "hasDrag", "the air slows it"),
    IsMoveable: fn(
      "self: PhysObj -> boolean",
      "Tells whether it is neither frozen nor static.",
      (self) => self.isMoveable,
    ),
    GetMass: number("Gives its mass, in kilograms.", (self) => self.properties.mass),
    GetInvMass: number("Gives 1 over its mass.", (self) => 1 / self.properties.mass),
    SetMass: fn(
      "self: PhysObj, mass: number",
      "Sets its mass, from 0.1 to 50,000 kg.",
      (self, mass) => self.change({ mass }),
    ),
    GetInertia: vector("Gives its moments of inertia, in kg·m².", (self) => self.inertia),
    GetInvInertia: vector(
      "Gives 1 over each of them.",
      (self) => new Vector(1, 1, 1).dividedBy(self.inertia),
    ),
    SetInertia: action("inertia", "Sets them, if all are positive.", (self, inertia) => {
      if (!inertia.isFinite() || Math.min(...inertia.toArray()) <= 0) return;
      self.change({ spread: inertia.dividedBy(self.properties.mass) });
    }),
    GetDamping: fn(
      "self: PhysObj -> number, number",
      "Gives its linear and angular damping.",
      ({ properties }) => results(properties.linearDamping, properties.angularDamping),
    ),
    GetSpeedDamping: number("Gives its linear damping.", (self) => self.properties.linearDamping),
    GetRotDamping: number("Gives its angular damping.", (self) => self.properties.angularDamping),
    SetDamping: fn(
      "self: PhysObj, linear: number, angular: number",
      "Sets how fast it loses speed and spin.",
      (self, linear, angular) =>
        self.change({ linearDamping: atLeastZero(linear), angularDamping: atLeastZero(angular) }),
    ),
    SetDragCoefficient: fn(
      "self: PhysObj, coefficient: number",
      "Scales how much the air slows it.",
      (self, coefficient) => self.change({ dragCoefficient: atLeastZero(coefficient) }),
    ),
    SetBuoyancyRatio: fn(
      "self: PhysObj, ratio: number",
      "Has no effect: the room has no water.",
      () => {},
    ),
    GetMaterial: fn(
      "self: PhysObj -> string",
      "Gives its physical material.",
      (self) => self.properties.material,
    ),
    SetMaterial: fn(
      "self: PhysObj, material: string",
      "Sets its physical material, which gives its friction and bounce.",
      (self, material) => self.change({ material: material.toLowerCase() }),
    ),
  };
}

function motionMethods(): Declarations {
  const setVelocity = action("velocity", "Sets its velocity.", (self, to) => self.setMotion(to));
  const setSpin = action(
    "spin",
    "Sets its spin.",
    (self, spin) => self.setMotion(self.velocity, toWorld(self, spin)),
  );
  return {
    Wake: fn("self: PhysObj", "Lets physics move it.", (self) => self.wake()),
    Sleep: fn("self: PhysObj", "Stops it until something wakes it.", (self) => self.sleep()),
    IsAsleep: fn("self: PhysObj -> boolean", "Tells whether it rests.", (self) => !self.isAwake),
    GetVelocity: vector("Gives its velocity.", (self) => self.velocity.clone()),
    SetVelocity: setVelocity,
    SetVelocityInstantaneous: setVelocity,
    AddVelocity: action(
      "velocity",
      "Adds to its velocity.",
      (self, velocity) => self.setMotion(self.velocity.plus(velocity)),
    ),
    GetVelocityAtPoint: conversion(
      "Gives the velocity of a point of the world that moves with it.",
      (self, point) => self.velocityAt(point),
    ),
    GetAngleVelocity: vector(
      "Gives its spin, in degrees a second around its own axes.",
      (self) => self.localSpin,
    ),
    SetAngleVelocity: setSpin,
    SetAngleVelocityInstantaneous: setSpin,
    AddAngleVelocity: action(
      "spin",
      "Adds to its spin.",
      (self, spin) => self.setMotion(self.velocity, self.spin.plus(toWorld(self, spin))),
    ),
    ApplyForceCenter: action(
      "impulse",
      "Pushes its centre, in kg·units/s.",
      (self, impulse) => self.push(impulse),
    ),
    ApplyForceOffset: fn(
      "self: PhysObj, impulse: Vector, point: Vector",
      "Pushes it at a point of the world.",
      (self, impulse, point) => self.push(impulse, self.torqueOf(impulse, point)),
    ),
    ApplyTorqueCenter: action(
      "angularImpulse",
      "Twists it around the world's axes, in kg·m²·degrees/s.",
      (self, torque) => self.push(new Vector(), torque),
    ),
    CalculateForceOffset: fn(
      "self: PhysObj, impulse: Vector, point: Vector -> Vector, Vector",
      "Gives the linear and angular impulses of a push at a point.",
      (self, impulse, point) => results(impulse.clone(), self.torqueOf(impulse, point)),
    ),
    CalculateVelocityOffset: fn(
      "self: PhysObj, impulse: Vector, point: Vector -> Vector, Vector",
      "Gives the velocity and the spin that such a push would add.",
      (self, impulse, point) =>
        results(
          impulse.dividedBy(self.properties.mass),
          self.localSpinFrom(self.torqueOf(impulse, point)),
        ),
    ),
    GetEnergy: number("Gives its kinetic energy, in kg·units²/s².", (self) => {
      const spin = self.localSpin.dividedBy(DEGREES_PER_RADIAN);
      const turning = spin.times(self.inertia).dot(spin) / METERS_PER_UNIT ** 2;
      return (self.properties.mass * self.velocity.dot(self.velocity) + turning) / 2;
    }),
  };
}

export function installPhysicsObject({ api }: Lua): void {
  api.defineClass("PhysObj", Body, { typeId: TYPE_PHYSOBJ });
  api.defineType("AnyPhysObj", "PhysObj", (value) => value instanceof Body ? value : undefined);
  api.defineType("PhysObj", "PhysObj", (value) => {
    if (!(value instanceof Body)) return undefined;
    if (!value.isValid) throw new Error("Tried to use a NULL physics object!");
    return value;
  });
  api.methods("PhysObj", "shared", {
    ...identityMethods(),
    ...placementMethods(),
    ...propertyMethods(),
    ...motionMethods(),
  });
}
