import type { TriangleSurface } from '../../../raster/surface.js';
import type { VisibilityJob } from '../method.js';
import { DRIFT, type Piece } from './piece.js';

/**
 * Plots a piece by the top-left rule, and returns how many pixels it has. The edges decide, not the rounded corners,
 * so the two sides of a cut share out its pixels exactly.
 */
export function paint({ ring, edges, triangle }: Piece, job: VisibilityJob, surface: TriangleSurface): number {
  const heights = ring.map((corner) => corner[1]);
  const top = Math.min(job.height - 1, Math.floor(Math.max(...heights) + DRIFT));
  const source = job.triangles.source(triangle);
  let pixels = 0;
  for (let y = Math.max(0, Math.ceil(Math.min(...heights) - DRIFT)); y <= top; y++) {
    let from = 0;
    let to = job.width - 1;
    for (const { a, b, c } of edges) {
      const rest = b * y + c;
      if (a > 0) from = Math.max(from, Math.ceil(-rest / a));
      else if (a < 0) to = Math.min(to, Math.ceil(-rest / a) - 1);
      else if (b < 0 ? rest < 0 : rest <= 0) to = -1;
    }
    for (let x = from; x <= to; x++, pixels++) surface.plot(x, y, source);
  }
  return pixels;
}
