import { type ScreenTriangles, SUBPIXELS } from '../algorithms/visibility/screen-triangles.js';
import type { SampleBuffer } from './sample-buffer.js';

/** Draws the edges of every triangle. Where two cross, the nearer shows. */
export function drawWireframe(triangles: ScreenTriangles, samples: SampleBuffer, depths: Float32Array): void {
  const { width, height } = samples;
  const border = -SUBPIXELS / 2;
  for (let triangle = 0; triangle < triangles.count; triangle++) {
    for (let corner = 0, previous = 2; corner < 3; previous = corner++) {
      const x0 = triangles.x(triangle, previous);
      const y0 = triangles.y(triangle, previous);
      const z0 = triangles.depth(triangle, previous);
      const dx = triangles.x(triangle, corner) - x0;
      const dy = triangles.y(triangle, corner) - y0;
      const dz = triangles.depth(triangle, corner) - z0;
      // An edge along the border of the view was made by clipping.
      if ((dx === 0 && x0 === border) || (dy === 0 && y0 === border)) continue;
      const start = Math.abs(dx) > Math.abs(dy) ? x0 : y0;
      const length = Math.abs(dx) > Math.abs(dy) ? dx : dy;
      for (
        let major = Math.ceil(Math.min(start, start + length) / SUBPIXELS) * SUBPIXELS;
        major <= Math.max(start, start + length);
        major += SUBPIXELS
      ) {
        const share = (major - start) / length;
        const x = Math.round((x0 + share * dx) / SUBPIXELS);
        const y = Math.round((y0 + share * dy) / SUBPIXELS);
        const z = z0 + share * dz;
        if (x >= width || y >= height || !(z < depths[y * width + x]!)) continue;
        depths[y * width + x] = z;
        samples.plot(x, y, triangles.source(triangle));
      }
    }
  }
}
