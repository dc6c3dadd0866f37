import { show, showPoint } from '../../raster/notation.js';
import type { StepReport } from '../../raster/probe.js';
import type { VisibilityJob, VisibilityMethod } from './method.js';
import { nameOf } from './screen-triangles.js';
import { TriangleScan } from './triangle-scan.js';

export const zbuffer: VisibilityMethod = {
  id: 'zbuffer',
  title: 'Z-buffer',
  summary: 'a depth a pixel',
  pseudocode: [
    'set every depth to ∞',
    'for each span of each triangle:',
    ' z = depth at its first pixel',
    ' for each pixel: z += Δz',
    '  if z < depth: plot, depth = z',
    '  else: leave the pixel',
  ],
  columns: ['triangle', 'x', 'y', 'z', 'old', 'test'],

  *draw(job, surface, probe) {
    const { width, height, triangles } = job;
    const depths = new Float32Array(width * height).fill(Infinity);
    const scan = new TriangleScan(job);
    for (let triangle = 0; triangle < triangles.count; triangle++) {
      scan.select(triangle);
      for (let y = scan.bottom; y <= scan.top; y++) {
        if (!scan.row(y)) continue;
        probe?.count('depth tests', scan.to - scan.from + 1);
        let z = scan.depthAt(scan.from, y);
        for (let x = scan.from; x <= scan.to; x++, z += scan.depthPerX) {
          const old = depths[y * width + x]!;
          const nearer = Math.fround(z) < old;
          if (nearer) {
            depths[y * width + x] = z;
            surface.plot(x, y, triangles.source(triangle));
            probe?.count('depth writes');
          }
          probe?.at(nearer ? 4 : 5)?.step(report(job, triangle, x, y, z, old, nearer));
        }
      }
      if (triangle % 128 === 0) yield triangle / triangles.count;
    }
  },
};

function report(
  job: VisibilityJob,
  triangle: number,
  x: number,
  y: number,
  depth: number,
  oldDepth: number,
  nearer: boolean,
): StepReport {
  const name = nameOf(job.triangles.source(triangle));
  const [z, old] = [job.distanceAt(depth), job.distanceAt(oldDepth)];
  const verdict = nearer ? `< ${show(old)}: it is nearer, so it takes` : `≥ ${show(old)}: it is hidden, so it leaves`;
  return {
    vars: { triangle: name, x, y, z, old: old === Infinity ? '∞' : old, test: nearer ? 'pass' : 'fail' },
    note: `Triangle ${name} has z = ${show(z)} ${verdict} pixel ${showPoint([x, y])}.`,
    marks: [
      { kind: 'region', ring: job.triangles.ring(triangle), role: 'candidate' },
      { kind: 'pixel', at: [x, y], role: nearer ? 'chosen' : 'rejected' },
    ],
  };
}
