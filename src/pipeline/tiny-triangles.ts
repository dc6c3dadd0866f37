/*
 * The triangles of a fine mesh cover a sample or two, and their time goes on branches that cannot be predicted.
 * So these loops decide by arithmetic, and call nothing that is not inlined.
 */
import type { SUBPIXEL_BITS } from '../algorithms/visibility/screen-triangles.js';
import type { SampleBuffer } from './sample-buffer.js';
import type { ScreenVertices } from './vertices.js';

// Bundling makes constants into variables, read at every use, except for literals in a module that imports no code.
const BITS: typeof SUBPIXEL_BITS = 8;
const ONE = 256;
/** Products of distances below this, in sub-pixels, are exact in 32 bits. */
const REACH = 16_384;
/** Far more than rounding can take a sample's depth below those of its triangle's corners. */
const DEPTH_SLACK = 0.000_001;

/** Triangles that wait their turn, by their places in the mesh. */
export class TriangleQueue {
  items = new Int32Array(0);
  count = 0;

  emptied(capacity: number): this {
    if (this.items.length < capacity) this.items = new Int32Array(capacity);
    this.count = 0;
    return this;
  }
}

/** min(0, value) and max(0, value). */
function below(value: number): number {
  return value & (value >> 31);
}

function above(value: number): number {
  return value & ~(value >> 31);
}

function least(a: number, b: number): number {
  return (b + below((a - b) | 0)) | 0;
}

function most(a: number, b: number): number {
  return (b + above((a - b) | 0)) | 0;
}

function roundedUp(subpixels: number): number {
  return (subpixels + ONE - 1) >> BITS;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & (0 - bits));
}

/** Whether one triangle stands before another in the file, and so wins a tie. */
export function comesFirst(triangle: number, other: number, sources?: Int32Array): boolean {
  return sources ? sources[triangle]! < sources[other]! : triangle < other;
}

/** Queues the triangles `first` up to `end` that may cover a sample. Those that need clipping count as large. */
export function sortOut(
  indices: Uint32Array,
  { xs, ys, outcodes }: ScreenVertices,
  first: number,
  end: number,
  fronts: TriangleQueue,
  backs: TriangleQueue,
  large: TriangleQueue,
): void {
  const frontItems = fronts.items;
  const backItems = backs.items;
  const largeItems = large.items;
  let frontCount = fronts.count;
  let backCount = backs.count;
  let largeCount = large.count;
  for (let triangle = first, at = 3 * first; triangle < end; triangle++, at += 3) {
    const a = indices[at]!;
    const b = indices[at + 1]!;
    const c = indices[at + 2]!;
    const x = xs[a]!;
    const y = ys[a]!;
    const x1 = (xs[b]! - x) | 0;
    const y1 = (ys[b]! - y) | 0;
    const x2 = (xs[c]! - x) | 0;
    const y2 = (ys[c]! - y) | 0;
    const far = ((x1 + REACH) | (y1 + REACH) | (x2 + REACH) | (y2 + REACH)) & -(2 * REACH);
    if (far !== 0 || x < -ONE) {
      if ((outcodes[a]! & outcodes[b]! & outcodes[c]!) === 0) largeItems[largeCount++] = triangle;
      continue;
    }
    // Each is 0 when all three corners lie between the same two columns, or rows, of samples.
    const across = (x - 1) & (ONE - 1);
    const up = y & (ONE - 1);
    const columns = ((across + x1) | (across + x2)) >>> BITS;
    const rows = ((up + y1) | (up + y2)) >>> BITS;
    const straddles = (0 - columns) & (0 - rows);
    const area = (Math.imul(x1, y2) - Math.imul(x2, y1)) | 0;
    frontItems[frontCount] = triangle;
    backItems[backCount] = triangle;
    frontCount += (straddles & (0 - area)) >>> 31;
    backCount += (straddles & area) >>> 31;
  }
  fronts.count = frontCount;
  backs.count = backCount;
  large.count = largeCount;
}

/** Fills `out` with the entries `first` up to `end` of `queue`, less those behind all of the 2×2 samples they span. */
export function dropHidden(
  indices: Uint32Array,
  { xs, ys, depths: zs }: ScreenVertices,
  { items }: TriangleQueue,
  first: number,
  end: number,
  depths: Float32Array,
  width: number,
  out: TriangleQueue,
): void {
  const kept = out.items;
  let count = 0;
  for (let i = first; i < end; i++) {
    const triangle = items[i]!;
    const corner = Math.imul(3, triangle);
    const a = indices[corner]! | 0;
    const b = indices[corner + 1]! | 0;
    const c = indices[corner + 2]! | 0;
    const left = roundedUp(least(xs[a]!, least(xs[b]!, xs[c]!)));
    const right = most(xs[a]!, most(xs[b]!, xs[c]!)) >> BITS;
    const bottom = roundedUp(least(ys[a]!, least(ys[b]!, ys[c]!)));
    const top = most(ys[a]!, most(ys[b]!, ys[c]!)) >> BITS;
    const z = zs[a]!;
    const nearest = z - Math.abs(zs[b]! - z) - Math.abs(zs[c]! - z) - DEPTH_SLACK;
    const low = Math.imul(bottom, width);
    const high = Math.imul(top, width);
    const hidden =
      ((right - left) | (top - bottom)) <= 1 &&
      depths[low + left]! < nearest &&
      depths[low + right]! < nearest &&
      depths[high + left]! < nearest &&
      depths[high + right]! < nearest;
    if (!hidden) kept[count++] = triangle;
  }
  out.count = count;
}

/** Draws the triangles of `queue` that span at most 3×3 samples, and passes the rest to `large`. */
export function fillTiny(
  indices: Uint32Array,
  sources: Int32Array | undefined,
  { xs, ys, depths: zs }: ScreenVertices,
  { items, count }: TriangleQueue,
  { ids, width }: SampleBuffer,
  depths: Float32Array,
  large: TriangleQueue,
): void {
  const largeItems = large.items;
  let largeCount = large.count;
  for (let i = 0; i < count; i++) {
    const triangle = items[i]!;
    const corner = Math.imul(3, triangle);
    const a = indices[corner]! | 0;
    const b = indices[corner + 1]! | 0;
    const c = indices[corner + 2]! | 0;
    const x = xs[a]!;
    const y = ys[a]!;
    const x1 = (xs[b]! - x) | 0;
    const y1 = (ys[b]! - y) | 0;
    const x2 = (xs[c]! - x) | 0;
    const y2 = (ys[c]! - y) | 0;
    const left = roundedUp(x + below(least(x1, x2)));
    const bottom = roundedUp(y + below(least(y1, y2)));
    // From the first corner to the first sample.
    const px = ((left << BITS) - x) | 0;
    const py = ((bottom << BITS) - y) | 0;
    // Outside the branch, so that the first large triangle does not find the compiled code unprepared.
    largeItems[largeCount] = triangle;
    const next = largeCount + 1;
    if (((px + 3 * ONE - 1 - above(most(x1, x2))) | (py + 3 * ONE - 1 - above(most(y1, y2)))) < 0) {
      largeCount = next;
      continue;
    }

    // The edges, turned round for a back face: `(value ^ flip) - flip` negates when `flip` is −1.
    const area = (Math.imul(x1, y2) - Math.imul(x2, y1)) | 0;
    const flip = area >> 31;
    const dx01 = ((x1 ^ flip) - flip) | 0;
    const dy01 = ((y1 ^ flip) - flip) | 0;
    const dx20 = (flip - (x2 ^ flip)) | 0;
    const dy20 = (flip - (y2 ^ flip)) | 0;
    const dx12 = (0 - dx01 - dx20) | 0;
    const dy12 = (0 - dy01 - dy20) | 0;
    // Edge functions in whole steps from sample to sample, which keeps their signs.
    // They are 1 less unless the edge runs down, or level to the left, and so owns the samples on it.
    let e01 = (Math.imul(dx01, py) - Math.imul(dy01, px) - 1 + (((dy01 << 12) + dx01) >>> 31)) >> BITS;
    let e20 = (Math.imul(dx20, py) - Math.imul(dy20, px) - 1 + (((dy20 << 12) + dx20) >>> 31)) >> BITS;
    let e12 =
      (Math.imul(dx12, (py - y1) | 0) - Math.imul(dy12, (px - x1) | 0) - 1 + (((dy12 << 12) + dx12) >>> 31)) >> BITS;
    // Four bits a row, set for the samples outside.
    let outside = 0;
    for (let shift = 0; shift < 12; shift += 4) {
      const first = (e01 | e12 | e20) >>> 31;
      const second = ((e01 - dy01) | (e12 - dy12) | (e20 - dy20)) >>> 31;
      const third = ((e01 - dy01 - dy01) | (e12 - dy12 - dy12) | (e20 - dy20 - dy20)) >>> 31;
      outside |= (first | (second << 1) | (third << 2)) << shift;
      e01 = (e01 + dx01) | 0;
      e12 = (e12 + dx12) | 0;
      e20 = (e20 + dx20) | 0;
    }
    const covered = outside ^ 0x777;
    if (covered === 0) continue;

    const z0 = zs[a]!;
    const dz1 = zs[b]! - z0;
    const dz2 = zs[c]! - z0;
    const perArea = ONE / area;
    const depthPerX = (dz1 * y2 - dz2 * y1) * perArea;
    const depthPerY = (dz2 * x1 - dz1 * x2) * perArea;
    for (let rest = covered; rest !== 0; rest &= rest - 1) {
      const bit = lowestBit(rest);
      const row = bit >> 2;
      const start = lowestBit(covered >> (bit & 12));
      const steps = (bit & 3) - start;
      // Stepped from the start of the span, so that it rounds just as in the traced z-buffer.
      const atStart =
        z0 + depthPerX * ((px + (start << BITS)) * (1 / ONE)) + depthPerY * ((py + (row << BITS)) * (1 / ONE));
      const z = Math.fround(atStart + depthPerX * ((steps + 1) >> 1) + depthPerX * (steps >> 1));
      const at = (Math.imul(bottom + row, width) + left + (bit & 3)) | 0;
      const old = depths[at]!;
      if (z > old) continue;
      if (z === old && !comesFirst(triangle, ids[at]! - 1, sources)) continue;
      depths[at] = z;
      ids[at] = triangle + 1;
    }
  }
  large.count = largeCount;
}
