import type { Mesh } from '../raster/mesh.js';
import type { Camera } from './camera.js';
import { Fragment } from './fragment.js';
import { Lighting } from './lighting.js';
import { type Normals, normalsOf } from './normals.js';
import type { ViewOptions } from './options.js';

/** Colours samples, whichever hidden-surface method chose their triangles. */
export class Shader {
  readonly #mesh: Mesh;
  readonly #smooth: boolean;
  readonly #normals: Normals;
  readonly #fragment: Fragment;
  readonly #lighting: Lighting;
  readonly #light = new Float64Array(4);
  /** Red, green and blue at each corner of the selected triangle. */
  readonly #corners = new Float64Array(9);
  #triangle = -1;

  constructor(mesh: Mesh, view: ViewOptions, camera: Camera) {
    this.#mesh = mesh;
    this.#smooth = view.shading !== 'flat';
    this.#normals = normalsOf(mesh);
    this.#fragment = new Fragment(mesh, camera);
    this.#lighting = new Lighting(camera);
  }

  /** Adds `times` the colour of `triangle` at sample (x, y), in linear light, to `sum`. */
  add(triangle: number, x: number, y: number, times: number, sum: Float64Array): void {
    if (triangle !== this.#triangle) this.#select(triangle);
    this.#fragment.locate(x, y);
    const { weights } = this.#fragment;
    const corners = this.#corners;
    for (let channel = 0; channel < 3; channel++) {
      sum[channel]! +=
        times *
        (weights[0]! * corners[channel]! + weights[1]! * corners[3 + channel]! + weights[2]! * corners[6 + channel]!);
    }
  }

  #select(triangle: number): void {
    this.#triangle = triangle;
    this.#fragment.select(triangle);
    const { materials, triangleMaterials, colors } = this.#mesh;
    const { color } = materials[triangleMaterials ? triangleMaterials[triangle]! : 0]!;
    const light = this.#light;
    // Both sides of a face are lit, so open meshes and mixed winding look right.
    const sign = this.#fragment.front ? 1 : -1;
    if (this.#smooth) this.#normals.smooth(triangle);
    else this.#lighting.shine(this.#normals.faces, 4 * triangle, sign, light, 0);
    for (let i = 0; i < 3; i++) {
      if (this.#smooth) this.#lighting.shine(this.#normals.corners, 9 * triangle + 3 * i, sign, light, 0);
      for (let channel = 0; channel < 3; channel++) {
        const tint = colors ? colors.values[3 * colors.indices[3 * triangle + i]! + channel]! : 1;
        this.#corners[3 * i + channel] = tint * color[channel]! * light[channel]! + light[3]!;
      }
    }
  }
}
