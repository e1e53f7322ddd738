import type { Angle } from "./angle.ts";
import { Rotation } from "./rotation.ts";
import type { Vector } from "./vector.ts";

/** A position and an orientation: a frame of reference. */
export class Pose {
  readonly rotation: Rotation;

  constructor(readonly position: Vector, readonly angles: Angle) {
    this.rotation = Rotation.of(angles);
  }

  pointToWorld(local: Vector): Vector {
    return this.rotation.apply(local).plus(this.position);
  }

  pointToLocal(point: Vector): Vector {
    return this.rotation.inverse().apply(point.minus(this.position));
  }

  anglesToWorld(local: Angle): Angle {
    return Rotation.exactly(this.angles).after(Rotation.exactly(local)).toAngle();
  }

  anglesToLocal(angles: Angle): Angle {
    return Rotation.exactly(this.angles).inverse().after(Rotation.exactly(angles)).toAngle();
  }
}
