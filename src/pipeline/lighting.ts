import { radians, type Vec3 } from '../raster/geometry.js';
import type { Camera } from './camera.js';
import type { ViewOptions } from './options.js';

const GLOSS = 0.2;

/**
 * A warm key light with a Blinn–Phong highlight, a cool fill light opposite, and a little light from everywhere.
 * The lights travel with the eye, so every side of a model is seen well lit.
 */
export class Lighting {
  /** In: a normal in model space, of any length. */
  readonly normal = new Float64Array(3);
  /** Out: diffuse red, green and blue, then the highlight. */
  readonly light = new Float64Array(4);
  /** Directions in model space: to the key light, to the fill light, and halfway between key light and eye. */
  readonly #directions = new Float64Array(9);
  readonly #ambient: number;

  constructor({ modelToEye: m }: Camera, { light: [azimuth, elevation], mode }: ViewOptions) {
    const level = Math.cos(radians(elevation));
    const key: Vec3 = [
      level * Math.sin(radians(azimuth)),
      Math.sin(radians(elevation)),
      level * Math.cos(radians(azimuth)),
    ];
    const fill: Vec3 = [-1.5 * key[0], -0.4 * key[1], 0.55];
    const halfway: Vec3 = [key[0], key[1], key[2] + 1.0001];
    [key, fill, halfway].forEach(([x, y, z], i) => {
      for (let axis = 0; axis < 3; axis++) {
        this.#directions[3 * i + axis] =
          (m[4 * axis]! * x + m[4 * axis + 1]! * y + m[4 * axis + 2]! * z) / Math.hypot(x, y, z);
      }
    });
    // Thin lines and dots would vanish in shadow.
    this.#ambient = mode === 'solid' ? 0.075 : 0.6;
  }

  shine(): void {
    const { normal, light } = this;
    const d = this.#directions;
    const ambient = this.#ambient;
    const x = normal[0]!;
    const y = normal[1]!;
    const z = normal[2]!;
    const scale = 1 / Math.sqrt(x * x + y * y + z * z + 1e-30);
    const key = positive(scale * (x * d[0]! + y * d[1]! + z * d[2]!));
    const fill = positive(scale * (x * d[3]! + y * d[4]! + z * d[5]!));
    let highlight = positive(scale * (x * d[6]! + y * d[7]! + z * d[8]!));
    for (let squarings = 0; squarings < 5; squarings++) highlight *= highlight;
    light[0] = ambient + 0.92 * key + 0.2 * fill;
    light[1] = ambient + 0.88 * key + 0.24 * fill;
    light[2] = ambient + 0.81 * key + 0.33 * fill;
    light[3] = GLOSS * highlight * key;
  }
}

/** max(0, value), with no branch to mispredict. */
const positive = (value: number): number => (value + Math.abs(value)) / 2;
