import { SUBPIXELS } from '../algorithms/visibility/screen-triangles.js';
import type { Camera } from './camera.js';

/** Vertices on the screen, as `ScreenTriangles` describes it. */
export class ScreenVertices {
  readonly xs: Int32Array;
  readonly ys: Int32Array;
  readonly depths: Float32Array;
  /** Bit n is set outside clip plane n. The other three arrays hold nothing for such a vertex. */
  readonly outcodes: Uint8Array;

  constructor(count: number) {
    this.xs = new Int32Array(count);
    this.ys = new Int32Array(count);
    this.depths = new Float32Array(count);
    this.outcodes = new Uint8Array(count);
  }
}

/** Added before truncating to sub-pixels: it rounds, and moves pixel centres onto whole pixels. */
export const SNAP_OFFSET = 0.5 - SUBPIXELS / 2;

export function transformVertices(positions: Float32Array, camera: Camera, out: ScreenVertices): void {
  const { xs, ys, depths, outcodes } = out;
  const m = camera.modelToClip;
  // Locals, because a store to any typed array would make the compiler read the matrix again.
  // biome-ignore format: laid out as the matrix
  const xx = m[0]!, xy = m[4]!, xz = m[8]!, xw = m[12]!,
    yx = m[1]!, yy = m[5]!, yz = m[9]!, yw = m[13]!,
    zx = m[2]!, zy = m[6]!, zz = m[10]!, zw = m[14]!,
    wx = m[3]!, wy = m[7]!, wz = m[11]!, ww = m[15]!;
  const halfWidth = (camera.width * SUBPIXELS) / 2;
  const halfHeight = (camera.height * SUBPIXELS) / 2;
  for (let vertex = 0, at = 0; at < positions.length; vertex++, at += 3) {
    const px = positions[at]!;
    const py = positions[at + 1]!;
    const pz = positions[at + 2]!;
    const x = xx * px + xy * py + xz * pz + xw;
    const y = yx * px + yy * py + yz * pz + yw;
    const z = zx * px + zy * py + zz * pz + zw;
    const w = wx * px + wy * py + wz * pz + ww;
    if (Math.abs(x) <= w && Math.abs(y) <= w && Math.abs(z) <= w) {
      const scale = 1 / w;
      outcodes[vertex] = 0;
      xs[vertex] = Math.floor((x * scale + 1) * halfWidth + SNAP_OFFSET);
      ys[vertex] = Math.floor((y * scale + 1) * halfHeight + SNAP_OFFSET);
      depths[vertex] = z * scale;
    } else {
      outcodes[vertex] =
        (z < -w ? 1 : 0) | (z > w ? 2 : 0) | (x < -w ? 4 : 0) | (x > w ? 8 : 0) | (y < -w ? 16 : 0) | (y > w ? 32 : 0);
    }
  }
}
