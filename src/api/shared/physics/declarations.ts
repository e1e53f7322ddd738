/** The usual signatures of `PhysObj` methods. */

import { type Declaration, fn } from "../../../runtime/mod.ts";
import type { Body } from "../../../world/physics/body.ts";
import type { Vector } from "../../../world/vector.ts";

export function number(help: string, read: (body: Body) => number): Declaration {
  return fn("self: PhysObj -> number", help, read);
}

export function vector(help: string, read: (body: Body) => Vector): Declaration {
  return fn("self: PhysObj -> Vector", help, read);
}

export function action(
  name: string,
  help: string,
  act: (body: Body, value: Vector) => void,
): Declaration {
  return fn(`self: PhysObj, ${name}: Vector` as "self: PhysObj, value: Vector", help, act);
}

export function conversion(
  help: string,
  convert: (body: Body, value: Vector) => Vector,
): Declaration {
  return fn("self: PhysObj, value: Vector -> Vector", help, convert);
}

export function toWorld(body: Body, local: Vector): Vector {
  return body.entity.pose.rotation.apply(local);
}
