import type { Vec3 } from '../raster/geometry.js';
import type { Camera } from './camera.js';

// The lights travel with the eye, so every side of a model is seen well lit.
const KEY: Vec3 = [-0.45, 0.6, 0.66];
const FILL: Vec3 = [0.8, -0.15, 0.35];
const GLOSS = 0.22;

/** A warm key light with a Blinn–Phong highlight, a cool fill light, and a little light from everywhere. */
export class Lighting {
  /** Directions in model space: to the key light, to the fill light, and halfway between key light and eye. */
  readonly #directions = new Float64Array(9);

  constructor({ modelToEye: m }: Camera) {
    const halfway: Vec3 = [KEY[0], KEY[1], KEY[2] + 1];
    [KEY, FILL, halfway].forEach(([x, y, z], i) => {
      for (let axis = 0; axis < 3; axis++) {
        this.#directions[3 * i + axis] =
          (m[4 * axis]! * x + m[4 * axis + 1]! * y + m[4 * axis + 2]! * z) / Math.hypot(x, y, z);
      }
    });
  }

  /** Lights the unit normal at `from`, times `sign`. Writes diffuse red, green and blue, then the highlight, at `to`. */
  shine(normals: Float32Array, from: number, sign: number, out: Float64Array, to: number): void {
    const d = this.#directions;
    const x = sign * normals[from]!;
    const y = sign * normals[from + 1]!;
    const z = sign * normals[from + 2]!;
    const key = Math.max(0, x * d[0]! + y * d[1]! + z * d[2]!);
    const fill = Math.max(0, x * d[3]! + y * d[4]! + z * d[5]!);
    let highlight = Math.max(0, x * d[6]! + y * d[7]! + z * d[8]!);
    for (let squarings = 0; squarings < 5; squarings++) highlight *= highlight;
    out[to] = 0.06 + 0.94 * key + 0.13 * fill;
    out[to + 1] = 0.065 + 0.9 * key + 0.17 * fill;
    out[to + 2] = 0.08 + 0.82 * key + 0.26 * fill;
    out[to + 3] = GLOSS * highlight;
  }
}
