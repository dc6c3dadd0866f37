import { type Mesh, triangleCount } from '../raster/mesh.js';
import type { Camera } from './camera.js';
import { subsetOf, withVerticesInOrder } from './subset.js';

/** Triangles in a cluster. */
export const CLUSTER = 48;
/** Smaller meshes gain nothing, and larger ones would take too long to sort. */
const FEWEST = 2000;
const MOST = 400_000;
/** A mesh drawn only once or twice is not worth sorting. */
const FRAMES_BEFORE_SORTING = 2;
const LAYERS = 16;
/** Far more than rounding can move a depth. */
const DEPTH_SLACK = 1e-5;

/** Ten bits, each followed by two zeros. */
function spread(value: number): number {
  let bits = (value | (value << 16)) & 0x030000ff;
  bits = (bits | (bits << 8)) & 0x0300f00f;
  bits = (bits | (bits << 4)) & 0x030c30c3;
  return (bits | (bits << 2)) & 0x09249249;
}

/**
 * A mesh sorted into small patches. A patch behind what is drawn already can be passed over whole, and what is near
 * on the screen is near in memory.
 */
export class Clusters {
  /** The same mesh, patch by patch. */
  readonly mesh: Mesh;
  /** The place in the unsorted mesh of each triangle of `mesh`. */
  readonly sources: Int32Array;
  /** Set by `view`: the clusters, roughly near to far. */
  readonly order: Int32Array;
  /** The centre of each cluster's box, and half its sides. */
  readonly #boxes: Float32Array;
  /** Left, bottom, right and top in samples, and the least depth, which is −∞ where that is unknown. */
  readonly #seen: Float32Array;
  readonly #layers: Uint8Array;

  constructor(unsorted: Mesh) {
    const { positions, indices } = unsorted;
    const count = indices.length / 3;
    const cell = (at: number): number => Math.max(0, Math.min(1023, (positions[at]! + 1) * 512)) | 0;
    // Sorted along a Z-order curve, with each triangle's place in the low digits of its key.
    const keys = new Float64Array(count);
    for (let triangle = 0; triangle < count; triangle++) {
      const at = 3 * indices[3 * triangle]!;
      keys[triangle] =
        (spread(cell(at)) | (spread(cell(at + 1)) << 1) | (spread(cell(at + 2)) << 2)) * 2 ** 20 + triangle;
    }
    keys.sort();
    this.sources = new Int32Array(count);
    for (let place = 0; place < count; place++) this.sources[place] = keys[place]! % 2 ** 20;
    this.mesh = withVerticesInOrder(subsetOf(unsorted, this.sources));
    const clusters = Math.ceil(count / CLUSTER);
    this.order = new Int32Array(clusters);
    this.#layers = new Uint8Array(clusters);
    this.#seen = new Float32Array(5 * clusters);
    this.#boxes = new Float32Array(6 * clusters);
    for (let cluster = 0; cluster < clusters; cluster++) this.#measure(cluster);
  }

  view(camera: Camera): void {
    const starts = new Int32Array(LAYERS + 1);
    for (let cluster = 0; cluster < this.order.length; cluster++) {
      this.#project(cluster, camera);
      starts[this.#layers[cluster]! + 1]!++;
    }
    for (let layer = 1; layer < LAYERS; layer++) starts[layer]! += starts[layer - 1]!;
    for (let cluster = 0; cluster < this.order.length; cluster++)
      this.order[starts[this.#layers[cluster]!]!++] = cluster;
  }

  isHidden(cluster: number, depths: Float32Array, width: number): boolean {
    const seen = this.#seen;
    const left = seen[5 * cluster]! | 0;
    const right = seen[5 * cluster + 2]! | 0;
    const top = seen[5 * cluster + 3]! | 0;
    const nearest = seen[5 * cluster + 4]!;
    for (let y = seen[5 * cluster + 1]! | 0; y <= top; y++) {
      for (let at = y * width + left, last = y * width + right; at <= last; at++)
        if (!(depths[at]! < nearest)) return false;
    }
    return true;
  }

  #measure(cluster: number): void {
    const { positions, indices } = this.mesh;
    const end = Math.min(indices.length, 3 * CLUSTER * (cluster + 1));
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let corner = 3 * CLUSTER * cluster; corner < end; corner++) {
        low = Math.min(low, positions[3 * indices[corner]! + axis]!);
        high = Math.max(high, positions[3 * indices[corner]! + axis]!);
      }
      this.#boxes[6 * cluster + axis] = (low + high) / 2;
      this.#boxes[6 * cluster + 3 + axis] = (high - low) / 2 + 1e-6;
    }
  }

  /** Bounds x/w, y/w and z/w over the box: each differs from its value at the centre by (Δx − Δw·x/w) over the new w. */
  #project(cluster: number, { modelToClip: m, width, height }: Camera): void {
    const boxes = this.#boxes;
    const seen = this.#seen;
    const at = 6 * cluster;
    const x = boxes[at]!;
    const y = boxes[at + 1]!;
    const z = boxes[at + 2]!;
    const dx = boxes[at + 3]!;
    const dy = boxes[at + 4]!;
    const dz = boxes[at + 5]!;
    const w = m[3]! * x + m[7]! * y + m[11]! * z + m[15]!;
    const leastW = w - Math.abs(m[3]!) * dx - Math.abs(m[7]!) * dy - Math.abs(m[11]!) * dz;
    for (let row = 0; row < 3; row++) {
      const centre = (m[row]! * x + m[row + 4]! * y + m[row + 8]! * z + m[row + 12]!) / w;
      const reach =
        (Math.abs(m[row]! - centre * m[3]!) * dx +
          Math.abs(m[row + 4]! - centre * m[7]!) * dy +
          Math.abs(m[row + 8]! - centre * m[11]!) * dz) /
        leastW;
      if (row === 2) {
        seen[5 * cluster + 4] = leastW > 0 ? centre - reach - DEPTH_SLACK : -Infinity;
        this.#layers[cluster] = leastW > 0 ? Math.max(0, Math.min(LAYERS - 1, (centre + 1) * (LAYERS / 2))) : 0;
        continue;
      }
      // A hundredth of a sample allows for snapping.
      const size = row === 0 ? width : height;
      seen[5 * cluster + row] =
        leastW > 0 ? Math.max(0, Math.min(size, Math.ceil(((centre - reach + 1) * size) / 2 - 0.51))) : 0;
      seen[5 * cluster + row + 2] =
        leastW > 0 ? Math.min(size - 1, Math.max(-1, Math.floor(((centre + reach + 1) * size) / 2 - 0.49))) : 0;
    }
  }
}

const known = new WeakMap<Mesh, Clusters | number>();

/** Call once for each frame of a mesh. It has clusters once it has been drawn a few times, if it would gain by them. */
export function clustersFor(mesh: Mesh): Clusters | undefined {
  if (triangleCount(mesh) < FEWEST || triangleCount(mesh) > MOST) return undefined;
  const before = known.get(mesh) ?? 0;
  const now = typeof before !== 'number' ? before : before < FRAMES_BEFORE_SORTING ? before + 1 : new Clusters(mesh);
  known.set(mesh, now);
  return typeof now === 'number' ? undefined : now;
}
