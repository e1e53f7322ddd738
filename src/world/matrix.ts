import type { Angle } from "./angle.ts";
import { Rotation } from "./rotation.ts";
import { Vector } from "./vector.ts";

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const SIDE = [0, 1, 2, 3];
const SMALLEST_PIVOT = 1e-5;

/** A 4×4 transform, row by row. Its columns are the forward, left and up axes, and the origin. */
export class Matrix {
  readonly cells: Float32Array;

  constructor(cells: ArrayLike<number> = IDENTITY) {
    this.cells = Float32Array.from(cells);
  }

  static translation(offset: Vector): Matrix {
    const matrix = new Matrix();
    matrix.setColumn(3, offset);
    return matrix;
  }

  static scaling({ x, y, z }: Vector): Matrix {
    return new Matrix([x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1]);
  }

  static rotation(angle: Angle): Matrix {
    const matrix = new Matrix();
    matrix.angles = angle;
    return matrix;
  }

  get rows(): number[][] {
    return SIDE.map((row) => [...this.cells.subarray(row * 4, row * 4 + 4)]);
  }

  get scale(): Vector {
    return new Vector(this.column(0).length(), this.column(1).length(), this.column(2).length());
  }

  set scale(scale: Vector) {
    scale.toArray().forEach((size, at) =>
      this.setColumn(at, this.column(at).normalized().times(size))
    );
  }

  get angles(): Angle {
    const [forward, left, up] = [0, 1, 2].map((at) => this.column(at).normalized());
    return Rotation.ofAxes(forward, left, up).toAngle();
  }

  /** Keeps the scale. */
  set angles(angle: Angle) {
    const { forward, right, up } = Rotation.of(angle);
    const sizes = this.scale.toArray();
    [forward, right.times(-1), up].forEach((axis, at) => this.setColumn(at, axis.times(sizes[at])));
  }

  column(at: number): Vector {
    return new Vector(this.cells[at], this.cells[at + 4], this.cells[at + 8]);
  }

  setColumn(at: number, vector: Vector): void {
    vector.toArray().forEach((part, row) => this.cells[at + row * 4] = part);
  }

  set({ cells }: Matrix): void {
    this.cells.set(cells);
  }

  equals({ cells }: Matrix): boolean {
    return this.cells.every((cell, at) => cell === cells[at]);
  }

  map(change: (cell: number, at: number) => number): Matrix {
    return new Matrix(this.cells.map(change));
  }

  times({ cells }: Matrix): Matrix {
    return this.map((_, at) =>
      SIDE.reduce((sum, step) => sum + this.cells[at - at % 4 + step] * cells[step * 4 + at % 4], 0)
    );
  }

  apply({ x, y, z }: Vector): Vector {
    return new Vector(...this.rows.map((row) => row[0] * x + row[1] * y + row[2] * z + row[3]));
  }

  transposed(): Matrix {
    return this.map((_, at) => this.cells[at % 4 * 4 + Math.floor(at / 4)]);
  }

  /** By Gauss–Jordan elimination. A singular matrix has none. */
  inverse(): Matrix | undefined {
    const rows = this.rows.map((row, at) => [...row, ...IDENTITY.slice(at * 4, at * 4 + 4)]);
    for (const step of SIDE) {
      rows.push(...rows.splice(step).sort((a, b) => Math.abs(b[step]) - Math.abs(a[step])));
      const pivot = rows[step][step];
      if (!(Math.abs(pivot) > SMALLEST_PIVOT)) return undefined;
      const unit = rows[step].map((cell) => cell / pivot);
      rows.forEach((row, at) =>
        rows[at] = at === step ? unit : row.map((cell, column) => cell - row[step] * unit[column])
      );
    }
    return new Matrix(rows.flatMap((row) => row.slice(4)));
  }

  /** The inverse of a matrix that only rotates and translates. */
  rigidInverse(): Matrix {
    const inverse = this.transposed();
    inverse.cells.set([0, 0, 0, 1], 12);
    inverse.setColumn(3, new Vector());
    inverse.setColumn(3, inverse.apply(this.column(3)).times(-1));
    return inverse;
  }
}
