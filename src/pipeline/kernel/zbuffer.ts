import { clip, outcodes, xs, ys } from './host';
import { gather, least, most } from './lanes';
import { fillLarge } from './large-triangles';
import { cornerOf, roundedUp, SUBPIXEL_BITS } from './screen';
import { fillTiny, TINY } from './tiny-triangles';

/** Few enough that their vertices stay in the cache from one loop to the next. */
const BATCH = 256;
/** Across this many samples, an area in sub-pixels still fits 32 bits. */
const REACH = 64;

const tinyQueue = memory.data(4 * (BATCH + 4), 16);
const largeQueue = memory.data(4 * BATCH, 16);
let tinyCount = 0;
let largeCount = 0;

/** The z-buffer algorithm, for the triangles `first` up to `end`. Both are multiples of 4. */
export function drawTriangles(first: i32, end: i32, cull: bool): void {
  for (let start = first; start < end; start += BATCH) {
    sortOut(start, min(end, start + BATCH), cull);
    if (tinyCount > 0) drawTiny();
    for (let i = 0; i < largeCount; i++) drawLarge(load<i32>(largeQueue + 4 * i), cull);
  }
}

/** Queues the triangles that may cover a sample. Those that need clipping count as large. */
function sortOut(first: i32, end: i32, cull: bool): void {
  const keepsBacks = i32x4.splat(cull ? 0 : -1);
  const zero = i32x4.splat(0);
  let tinyEnd = tinyQueue;
  let largeEnd = largeQueue;
  for (let triangle = first; triangle < end; triangle += 4) {
    const x0 = atCorners(xs, triangle, 0);
    const y0 = atCorners(ys, triangle, 0);
    const x1 = atCorners(xs, triangle, 1);
    const y1 = atCorners(ys, triangle, 1);
    const x2 = atCorners(xs, triangle, 2);
    const y2 = atCorners(ys, triangle, 2);
    const left = roundedUp(least(x0, x1, x2));
    // Each is one less than the number of samples that the triangle's box spans.
    const across = i32x4.sub(i32x4.shr_s(most(x0, x1, x2), SUBPIXEL_BITS), left);
    const up = i32x4.sub(i32x4.shr_s(most(y0, y1, y2), SUBPIXEL_BITS), roundedUp(least(y0, y1, y2)));
    const longer = i32x4.max_s(across, up);
    const area = i32x4.sub(
      i32x4.mul(i32x4.sub(x1, x0), i32x4.sub(y2, y0)),
      i32x4.mul(i32x4.sub(x2, x0), i32x4.sub(y1, y0)),
    );
    const faces = v128.or(i32x4.gt_s(area, zero), v128.and(area, keepsBacks));
    // Only the lanes' signs count. `left` is negative for a corner outside the view.
    const unsure = i32x4.bitmask(v128.or(left, i32x4.sub(i32x4.splat(REACH), longer)));
    const seen = i32x4.bitmask(v128.andnot(faces, v128.or(across, up)));
    const tiny = seen & ~unsure & i32x4.bitmask(i32x4.sub(longer, i32x4.splat(TINY)));

    tinyEnd = enqueue(tinyEnd, triangle, tiny);
    const large = (seen | unsure) & ~tiny;
    if (large !== 0) largeEnd = enqueue(largeEnd, triangle, large);
  }
  tinyCount = i32(tinyEnd - tinyQueue) >> 2;
  largeCount = i32(largeEnd - largeQueue) >> 2;
}

function atCorners(array: usize, first: i32, corner: i32): v128 {
  return gather(
    array,
    cornerOf(first, corner),
    cornerOf(first, corner + 3),
    cornerOf(first, corner + 6),
    cornerOf(first, corner + 9),
  );
}

/** Adds those of four triangles whose bits are set, with no branch, and returns the queue's new end. */
function enqueue(end: usize, first: i32, bits: i32): usize {
  store<i32>(end, first);
  store<i32>(end + 4 * (bits & 1), first + 1);
  store<i32>(end + 4 * popcnt(bits & 3), first + 2);
  store<i32>(end + 4 * popcnt(bits & 7), first + 3);
  return end + 4 * popcnt(bits);
}

function drawTiny(): void {
  const end = tinyQueue + 4 * tinyCount;
  // A triangle drawn twice changes nothing, so the last fills out its group of four.
  v128.store(end, v128.load32_splat(end - 4));
  for (let group = tinyQueue; group < end; group += 16) fillTiny(group);
}

function drawLarge(triangle: i32, cull: bool): void {
  const a = cornerOf(triangle, 0);
  const b = cornerOf(triangle, 1);
  const c = cornerOf(triangle, 2);
  const outA = load<u8>(outcodes + (a >> 2));
  const outB = load<u8>(outcodes + (b >> 2));
  const outC = load<u8>(outcodes + (c >> 2));
  if ((outA | outB | outC) === 0) fillLarge(a, b, c, triangle, cull);
  else if ((outA & outB & outC) === 0) clip(triangle);
}
