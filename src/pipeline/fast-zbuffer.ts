import { SUBPIXEL_BITS, SUBPIXELS } from '../algorithms/visibility/screen-triangles.js';
import type { Mesh } from '../raster/mesh.js';
import type { Camera } from './camera.js';
import { Clipper } from './clipper.js';
import type { SampleBuffer } from './sample-buffer.js';
import type { ScreenVertices } from './vertices.js';

const ROUND_UP = SUBPIXELS - 1;

/** The z-buffer algorithm tuned for speed. A test holds its samples equal to those of the traced one. */
export class FastZBuffer {
  readonly depths: Float32Array;
  readonly #samples: SampleBuffer;
  readonly #clipper = new Clipper();

  constructor(samples: SampleBuffer) {
    this.#samples = samples;
    this.depths = new Float32Array(samples.ids.length);
  }

  clear(): void {
    this.depths.fill(Infinity);
  }

  /** Draws the triangles `first` up to `end` of a transformed mesh. */
  draw(
    { positions, indices }: Mesh,
    vertices: ScreenVertices,
    camera: Camera,
    cull: boolean,
    first: number,
    end: number,
  ): void {
    const { xs, ys, outcodes } = vertices;
    for (let triangle = first, at = 3 * first; triangle < end; triangle++, at += 3) {
      const a = indices[at]!;
      const b = indices[at + 1]!;
      const c = indices[at + 2]!;
      if ((outcodes[a]! | outcodes[b]! | outcodes[c]!) === 0) {
        // Most triangles of a fine mesh lie between two columns or two rows of samples.
        const column = (xs[a]! + ROUND_UP) >> SUBPIXEL_BITS;
        if (
          ((column ^ ((xs[b]! + ROUND_UP) >> SUBPIXEL_BITS)) | (column ^ ((xs[c]! + ROUND_UP) >> SUBPIXEL_BITS))) ===
          0
        )
          continue;
        const row = ys[a]! >> SUBPIXEL_BITS;
        if (((row ^ (ys[b]! >> SUBPIXEL_BITS)) | (row ^ (ys[c]! >> SUBPIXEL_BITS))) === 0) continue;
        this.#fill(vertices, a, b, c, triangle + 1, cull);
      } else if ((outcodes[a]! & outcodes[b]! & outcodes[c]!) === 0) {
        const corners = this.#clipper.clip(camera, positions, a, b, c);
        for (let i = 2; i < corners; i++) this.#fill(this.#clipper.corners, 0, i - 1, i, triangle + 1, cull);
      }
    }
  }

  #fill(vertices: ScreenVertices, a: number, second: number, third: number, id: number, cull: boolean): void {
    const { xs, ys } = vertices;
    const x0 = xs[a]!;
    const y0 = ys[a]!;
    const signedArea = (xs[second]! - x0) * (ys[third]! - y0) - (xs[third]! - x0) * (ys[second]! - y0);
    if (signedArea === 0 || (cull && signedArea < 0)) return;
    const b = signedArea > 0 ? second : third;
    const c = signedArea > 0 ? third : second;
    const x1 = xs[b]!;
    const y1 = ys[b]!;
    const x2 = xs[c]!;
    const y2 = ys[c]!;

    const { width, ids } = this.#samples;
    const left = (Math.min(x0, x1, x2) + ROUND_UP) >> SUBPIXEL_BITS;
    const right = Math.max(x0, x1, x2) >> SUBPIXEL_BITS;
    const bottom = (Math.min(y0, y1, y2) + ROUND_UP) >> SUBPIXEL_BITS;
    const top = Math.max(y0, y1, y2) >> SUBPIXEL_BITS;

    // Edge functions at the first sample, less 1 for edges that do not own the samples on them.
    const px = left * SUBPIXELS;
    const py = bottom * SUBPIXELS;
    let row01 = (x1 - x0) * (py - y0) - (y1 - y0) * (px - x0) - (y1 < y0 || (y1 === y0 && x1 < x0) ? 0 : 1);
    let row12 = (x2 - x1) * (py - y1) - (y2 - y1) * (px - x1) - (y2 < y1 || (y2 === y1 && x2 < x1) ? 0 : 1);
    let row20 = (x0 - x2) * (py - y2) - (y0 - y2) * (px - x2) - (y0 < y2 || (y0 === y2 && x0 < x2) ? 0 : 1);
    const step01 = (y0 - y1) * SUBPIXELS;
    const step12 = (y1 - y2) * SUBPIXELS;
    const step20 = (y2 - y0) * SUBPIXELS;

    const z0 = vertices.depths[a]!;
    const dz1 = vertices.depths[b]! - z0;
    const dz2 = vertices.depths[c]! - z0;
    const perArea = SUBPIXELS / Math.abs(signedArea);
    const depthPerX = (dz1 * (y2 - y0) - dz2 * (y1 - y0)) * perArea;
    const depthPerY = (dz2 * (x1 - x0) - dz1 * (x2 - x0)) * perArea;

    const { depths } = this;
    for (let y = bottom; y <= top; y++) {
      let e01 = row01;
      let e12 = row12;
      let e20 = row20;
      let x = left;
      for (; x <= right && (e01 < 0 || e12 < 0 || e20 < 0); x++) {
        e01 += step01;
        e12 += step12;
        e20 += step20;
      }
      let z = z0 + depthPerX * (x - x0 / SUBPIXELS) + depthPerY * (y - y0 / SUBPIXELS);
      for (let at = y * width + x; e01 >= 0 && e12 >= 0 && e20 >= 0; at++) {
        if (Math.fround(z) < depths[at]!) {
          depths[at] = z;
          ids[at] = id;
        }
        z += depthPerX;
        e01 += step01;
        e12 += step12;
        e20 += step20;
      }
      row01 += (x1 - x0) * SUBPIXELS;
      row12 += (x2 - x1) * SUBPIXELS;
      row20 += (x0 - x2) * SUBPIXELS;
    }
  }
}
