// The triangles of a fine mesh cover a sample or two, and their time would go on branches that cannot be predicted.
// So four are set up at once, one a lane, and a single loop visits the samples of all four.
import { width, xs, ys, zs } from './host';
import { cross, gather, least, mul, pair, sub, upperHalf } from './lanes';
import { cornerOf, plot, roundedUp, SUBPIXEL_BITS, SUBPIXELS } from './screen';

/** A tiny triangle lies within a block of this many samples a side. */
export const TINY = 4;

/** For each lane, the place in the frame of its block, in bytes. */
const blocks = memory.data(16, 16);
/** Five rows of four doubles, a lane each. From the first corner, `TO_X` and `TO_Y` lead to the block, in samples. */
const planes = memory.data(5 * 32, 16);
const DEPTH = 0;
const PER_X = 32;
const PER_Y = 64;
const TO_X = 96;
const TO_Y = 128;

const WHOLE = memory.data<f64>([0, 1, 2, 3]);
/** Read three from entry n, it has n ones. */
const ONES = memory.data<f64>([0, 0, 0, 1, 1, 1]);
/** In a coverage mask, the bits of one row of one lane. */
const ROW: u64 = 0x0001_0001_0001_0001;

/** Draws the four tiny triangles listed at `group`. */
export function fillTiny(group: usize): void {
  const x0 = atCorners(xs, group, 0);
  const y0 = atCorners(ys, group, 0);
  const z0 = atCorners(zs, group, 0);
  const x1 = i32x4.sub(atCorners(xs, group, 1), x0);
  const y1 = i32x4.sub(atCorners(ys, group, 1), y0);
  const z1 = atCorners(zs, group, 1);
  const x2 = i32x4.sub(atCorners(xs, group, 2), x0);
  const y2 = i32x4.sub(atCorners(ys, group, 2), y0);
  const z2 = atCorners(zs, group, 2);
  const zero = i32x4.splat(0);
  const left = roundedUp(i32x4.add(x0, least(zero, x1, x2)));
  const bottom = roundedUp(i32x4.add(y0, least(zero, y1, y2)));
  const toX = i32x4.sub(i32x4.shl(left, SUBPIXEL_BITS), x0);
  const toY = i32x4.sub(i32x4.shl(bottom, SUBPIXEL_BITS), y0);

  v128.store(blocks, i32x4.shl(i32x4.add(i32x4.mul(bottom, i32x4.splat(width)), left), 2));
  storePlanes(planes, x1, y1, x2, y2, z0, z1, z2, toX, toY);
  storePlanes(
    planes + 16,
    upperHalf(x1),
    upperHalf(y1),
    upperHalf(x2),
    upperHalf(y2),
    upperHalf(z0),
    upperHalf(z1),
    upperHalf(z2),
    upperHalf(toX),
    upperHalf(toY),
  );
  plotCovered(group, coverage(x1, y1, x2, y2, toX, toY));
}

function atCorners(array: usize, group: usize, corner: i32): v128 {
  return gather(
    array,
    cornerOf(load<i32>(group), corner),
    cornerOf(load<i32>(group, 4), corner),
    cornerOf(load<i32>(group, 8), corner),
    cornerOf(load<i32>(group, 12), corner),
  );
}

/** For lanes 0 and 1. */
function storePlanes(
  at: usize,
  x1: v128,
  y1: v128,
  x2: v128,
  y2: v128,
  z0: v128,
  z1: v128,
  z2: v128,
  toX: v128,
  toY: v128,
): void {
  const dx1 = f64x2.convert_low_i32x4_s(x1);
  const dy1 = f64x2.convert_low_i32x4_s(y1);
  const dx2 = f64x2.convert_low_i32x4_s(x2);
  const dy2 = f64x2.convert_low_i32x4_s(y2);
  const depth = f64x2.promote_low_f32x4(z0);
  const dz1 = sub(f64x2.promote_low_f32x4(z1), depth);
  const dz2 = sub(f64x2.promote_low_f32x4(z2), depth);
  const perArea = f64x2.div(pair(SUBPIXELS), cross(dx1, dy1, dx2, dy2));
  v128.store(at, depth, DEPTH);
  v128.store(at, mul(cross(dz1, dz2, dy1, dy2), perArea), PER_X);
  v128.store(at, mul(cross(dz2, dz1, dx2, dx1), perArea), PER_Y);
  v128.store(at, mul(f64x2.convert_low_i32x4_s(toX), pair(1.0 / SUBPIXELS)), TO_X);
  v128.store(at, mul(f64x2.convert_low_i32x4_s(toY), pair(1.0 / SUBPIXELS)), TO_Y);
}

/** Bit 16 × column + 4 × row + lane is set where that lane's triangle covers that sample of its block. */
function coverage(x1: v128, y1: v128, x2: v128, y2: v128, toX: v128, toY: v128): u64 {
  const flip = i32x4.shr_s(i32x4.sub(i32x4.mul(x1, y2), i32x4.mul(x2, y1)), 31);
  const first = outsideEdge(x1, y1, toX, toY, flip);
  const second = outsideEdge(i32x4.sub(x2, x1), i32x4.sub(y2, y1), i32x4.sub(toX, x1), i32x4.sub(toY, y1), flip);
  return ~(first | second | outsideEdge(i32x4.neg(x2), i32x4.neg(y2), toX, toY, flip));
}

/** The samples outside one edge, as `coverage` numbers them. A back face has `flip` −1, and its edges are turned round. */
function outsideEdge(alongX: v128, alongY: v128, toX: v128, toY: v128, flip: v128): u64 {
  const dx = i32x4.sub(v128.xor(alongX, flip), flip);
  const dy = i32x4.sub(v128.xor(alongY, flip), flip);
  // −1 unless the edge runs down, or level to the left, and so owns the samples on it.
  const bias = i32x4.gt_s(i32x4.add(i32x4.shl(dy, 12), dx), i32x4.splat(0));
  // The edge function in whole steps from sample to sample, which keeps its sign and fits 16 bits.
  const start = i32x4.shr_s(i32x4.add(i32x4.sub(i32x4.mul(dx, toY), i32x4.mul(dy, toX)), bias), SUBPIXEL_BITS);
  const twoUp = i16x8.shl(i16x8.narrow_i32x4_s(dx, dx), 1);
  const back = i16x8.narrow_i32x4_s(dy, dy);
  const column0 = i16x8.narrow_i32x4_s(start, i32x4.add(start, dx));
  const column1 = i16x8.sub(column0, back);
  const column2 = i16x8.sub(column1, back);
  const column3 = i16x8.sub(column2, back);
  return (
    signsOf(column0, twoUp) |
    (signsOf(column1, twoUp) << 16) |
    (signsOf(column2, twoUp) << 32) |
    (signsOf(column3, twoUp) << 48)
  );
}

function signsOf(lowerRows: v128, twoUp: v128): u64 {
  return u32(i8x16.bitmask(i8x16.narrow_i16x8_s(lowerRows, i16x8.add(lowerRows, twoUp))));
}

function plotCovered(group: usize, covered: u64): void {
  for (let rest = covered; rest !== 0; rest &= rest - 1) {
    const bit = i32(ctz(rest));
    const lane = bit & 3;
    const row = (bit >> 2) & 3;
    const column = bit >> 4;
    const start = i32(ctz((covered >> (bit & 15)) & ROW)) >> 4;
    const plane = planes + 8 * lane;
    const perX = load<f64>(plane, PER_X);
    const atStart =
      load<f64>(plane, DEPTH) +
      perX * (load<f64>(plane, TO_X) + load<f64>(WHOLE + 8 * start)) +
      load<f64>(plane, PER_Y) * (load<f64>(plane, TO_Y) + load<f64>(WHOLE + 8 * row));
    // Stepped from the start of the span, so that it rounds just as in the traced z-buffer.
    const steps = ONES + 8 * (column - start);
    const depth = atStart + perX * load<f64>(steps) + perX * load<f64>(steps, 8) + perX * load<f64>(steps, 16);
    plot(load<u32>(blocks + 4 * lane) + 4 * (row * width + column), f32(depth), load<i32>(group + 4 * lane));
  }
}
