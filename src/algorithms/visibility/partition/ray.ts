import type { Vec3 } from '../../../raster/geometry.js';
import type { VisibilityJob } from '../method.js';
import type { BoxTree } from './box-tree.js';

export const MISS = -1;

/** A ray passes a hair right of its pixel's centre and less below: the top-left rule for centres on an edge. */
const [RIGHT, DOWN] = [2 ** -11, 2 ** -15];

export interface Hit {
  readonly triangle: number;
  readonly t: number;
}

/** The ray of one pixel at a time, in model space: t is 0 on the near plane and 1 on the far one. */
export class Ray {
  /** The work of the last cast. */
  boxTests = 0;
  triangleTests = 0;
  readonly #job: VisibilityJob;
  readonly #tree: BoxTree;
  readonly #origin = new Float64Array(3);
  readonly #direction = new Float64Array(3);
  readonly #inverse = new Float64Array(3);
  readonly #waiting: number[] = [];
  readonly #entries: number[] = [];

  constructor(job: VisibilityJob, tree: BoxTree) {
    this.#job = job;
    this.#tree = tree;
  }

  aim(x: number, y: number): void {
    const { clipToModel: m, width, height } = this.#job;
    const across = (2 * (x + RIGHT) + 1) / width - 1;
    const up = (2 * (y - DOWN) + 1) / height - 1;
    const w = m[3]! * across + m[7]! * up + m[15]!;
    const perNear = 1 / (w - m[11]!);
    const perFar = 1 / (w + m[11]!);
    for (let axis = 0; axis < 3; axis++) {
      const middle = m[axis]! * across + m[axis + 4]! * up + m[axis + 12]!;
      this.#origin[axis] = (middle - m[axis + 8]!) * perNear;
      this.#direction[axis] = (middle + m[axis + 8]!) * perFar - this.#origin[axis]!;
      this.#inverse[axis] = 1 / this.#direction[axis]!;
    }
  }

  pointAt(t: number): Vec3 {
    const along = (axis: number): number => this.#origin[axis]! + t * this.#direction[axis]!;
    return [along(0), along(1), along(2)];
  }

  /** The nearest triangle, or MISS. Boxes beyond a hit stay shut, unless `every` hit is wanted. */
  cast(every?: Hit[]): number {
    const { order, firsts, ends, children } = this.#tree;
    const { limits } = this.#tree.boxes;
    const waiting = this.#waiting;
    const entries = this.#entries;
    let nearest = MISS;
    let reach = 1;
    let top = 1;
    this.boxTests = 1;
    this.triangleTests = 0;
    waiting[0] = 0;
    entries[0] = this.#enter(limits, 0);
    while (top-- > 0) {
      if (entries[top]! > (every ? 1 : reach)) continue;
      const box = waiting[top]!;
      const child = children[box]!;
      if (child !== 0) {
        const first = this.#enter(limits, child);
        const second = this.#enter(limits, child + 1);
        const swap = second < first ? 1 : 0;
        this.boxTests += 2;
        waiting[top] = child + 1 - swap;
        entries[top++] = swap ? first : second;
        waiting[top] = child + swap;
        entries[top++] = swap ? second : first;
        continue;
      }
      for (let at = firsts[box]!; at < ends[box]!; at++) {
        const triangle = order[at]!;
        const t = this.#meet(triangle);
        this.triangleTests++;
        if (!(t >= 0 && t <= 1)) continue;
        every?.push({ triangle, t });
        if (t > reach || (t === reach && nearest !== MISS && triangle > nearest)) continue;
        nearest = triangle;
        reach = t;
      }
    }
    return nearest;
  }

  /** Where the ray enters a box; ∞ if it does not. */
  #enter(limits: Float32Array, box: number): number {
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 3; axis++) {
      const inverse = this.#inverse[axis]!;
      const low = (limits[6 * box + axis]! - this.#origin[axis]!) * inverse;
      const high = (limits[6 * box + axis + 3]! - this.#origin[axis]!) * inverse;
      const from = inverse < 0 ? high : low;
      const to = inverse < 0 ? low : high;
      if (from > enter) enter = from;
      if (to < leave) leave = to;
    }
    return enter <= leave ? enter : Infinity;
  }

  /**
   * Where the ray meets a triangle, or MISS: it must pass all three edges on the same side. The two triangles at an
   * edge get exactly opposite numbers for it, so no ray slips between them.
   */
  #meet(triangle: number): number {
    const { positions: p, indices } = this.#job.mesh;
    const origin = this.#origin;
    const direction = this.#direction;
    // biome-ignore format: one vector a line
    const a = 3 * indices[3 * triangle]!, b = 3 * indices[3 * triangle + 1]!, c = 3 * indices[3 * triangle + 2]!,
      dx = direction[0]!, dy = direction[1]!, dz = direction[2]!,
      ax = p[a]! - origin[0]!, ay = p[a + 1]! - origin[1]!, az = p[a + 2]! - origin[2]!,
      bx = p[b]! - origin[0]!, by = p[b + 1]! - origin[1]!, bz = p[b + 2]! - origin[2]!,
      cx = p[c]! - origin[0]!, cy = p[c + 1]! - origin[1]!, cz = p[c + 2]! - origin[2]!,
      nx = by * cz - bz * cy, ny = bz * cx - bx * cz, nz = bx * cy - by * cx;
    const u = dx * nx + dy * ny + dz * nz;
    const v = dx * (cy * az - cz * ay) + dy * (cz * ax - cx * az) + dz * (cx * ay - cy * ax);
    if (u * v < 0) return MISS;
    const w = dx * (ay * bz - az * by) + dy * (az * bx - ax * bz) + dz * (ax * by - ay * bx);
    const sum = u + v + w;
    if (u * w < 0 || v * w < 0 || sum === 0 || (sum > 0 && this.#job.cull)) return MISS;
    return (ax * nx + ay * ny + az * nz) / sum;
  }
}
