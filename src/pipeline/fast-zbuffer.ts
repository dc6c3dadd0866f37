import { SUBPIXEL_BITS, SUBPIXELS } from '../algorithms/visibility/screen-triangles.js';
import { type Mesh, triangleCount } from '../raster/mesh.js';
import type { Task } from '../raster/task.js';
import type { Camera } from './camera.js';
import { Clipper } from './clipper.js';
import { CLUSTER, type Clusters } from './clusters.js';
import { fillRegion, type SampleBuffer } from './sample-buffer.js';
import { comesFirst, dropHidden, fillTiny, sortOut, TriangleQueue } from './tiny-triangles.js';
import type { ScreenVertices } from './vertices.js';

const ROUND_UP = SUBPIXELS - 1;
/** Few enough that their vertices stay in the cache from one loop to the next. */
const BATCH = 128;
export const TRIANGLES_BETWEEN_PAUSES = 128 * BATCH;
const CLUSTERS_BETWEEN_PAUSES = 256;

interface Job extends Pick<Mesh, 'positions' | 'indices'> {
  /** Each triangle's place in the file, when the mesh is in another order. */
  readonly sources: Int32Array | undefined;
  readonly vertices: ScreenVertices;
  readonly camera: Camera;
  readonly cull: boolean;
}

/**
 * The z-buffer algorithm tuned for speed. A test holds its samples equal to those of the traced one.
 * It draws out of order, so it settles a tie by the triangles' places in the mesh.
 */
export class FastZBuffer {
  readonly depths: Float32Array;
  readonly #samples: SampleBuffer;
  readonly #clipper = new Clipper();
  readonly #fronts = new TriangleQueue();
  readonly #backs = new TriangleQueue();
  readonly #large = new TriangleQueue();

  constructor(samples: SampleBuffer) {
    this.#samples = samples;
    this.depths = new Float32Array(samples.ids.length);
  }

  clear(): void {
    fillRegion(this.depths, this.#samples.width, this.#samples.region, Infinity);
  }

  /** Draws a transformed mesh, which is that of `clusters` if given. Back faces wait until last, when most can be seen to be hidden at a glance. */
  *draw(mesh: Mesh, vertices: ScreenVertices, camera: Camera, cull: boolean, clusters?: Clusters): Task {
    clusters?.view(camera);
    const { indices } = mesh;
    const job: Job = { positions: mesh.positions, indices, sources: clusters?.sources, vertices, camera, cull };
    const count = triangleCount(mesh);
    const fronts = this.#fronts.emptied(BATCH);
    const backs = this.#backs.emptied(cull ? BATCH : count);
    const large = this.#large.emptied(BATCH + 1);
    const share = cull ? 1 : 0.75;
    for (let place = 0; place * CLUSTER < count; place++) {
      if (place % CLUSTERS_BETWEEN_PAUSES === CLUSTERS_BETWEEN_PAUSES - 1) yield (share * place * CLUSTER) / count;
      const cluster = clusters ? clusters.order[place]! : place;
      if (clusters?.isHidden(cluster, this.depths, camera.width)) continue;
      sortOut(indices, vertices, cluster * CLUSTER, Math.min(count, (cluster + 1) * CLUSTER), fronts, backs, large);
      if (cull) backs.count = 0;
      this.#drawQueue(fronts, job);
    }
    for (let first = 0; first < backs.count; first += BATCH) {
      if (first > 0 && first % TRIANGLES_BETWEEN_PAUSES === 0) yield share + ((1 - share) * first) / backs.count;
      const end = Math.min(backs.count, first + BATCH);
      dropHidden(indices, vertices, backs, first, end, this.depths, camera.width, fronts);
      this.#drawQueue(fronts, job);
    }
  }

  /** Draws and empties `queue`, and the queue of large triangles too. */
  #drawQueue(queue: TriangleQueue, { positions, indices, sources, vertices, camera, cull }: Job): void {
    const large = this.#large;
    const { outcodes } = vertices;
    fillTiny(indices, sources, vertices, queue, this.#samples, this.depths, large);
    for (let i = 0; i < large.count; i++) {
      const triangle = large.items[i]!;
      const a = indices[3 * triangle]!;
      const b = indices[3 * triangle + 1]!;
      const c = indices[3 * triangle + 2]!;
      if ((outcodes[a]! | outcodes[b]! | outcodes[c]!) === 0) {
        this.#fill(vertices, a, b, c, triangle + 1, cull, sources);
      } else {
        const corners = this.#clipper.clip(camera, positions, a, b, c);
        for (let k = 2; k < corners; k++) this.#fill(this.#clipper.corners, 0, k - 1, k, triangle + 1, cull, sources);
      }
    }
    queue.count = large.count = 0;
  }

  #fill(
    vertices: ScreenVertices,
    a: number,
    second: number,
    third: number,
    id: number,
    cull: boolean,
    sources?: Int32Array,
  ): void {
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
        const stored = Math.fround(z);
        if (stored <= depths[at]! && (stored < depths[at]! || comesFirst(id - 1, ids[at]! - 1, sources))) {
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
