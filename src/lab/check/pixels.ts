import type { Figure } from '../../algorithms/algorithm.js';
import { DEFAULT_FIGURE_OPTIONS, type FigureOptions } from '../../algorithms/options.js';
import type { Point } from '../../raster/geometry.js';
import { showPoint } from '../../raster/notation.js';
import type { Numbers } from './judge.js';

export const pairsOf = (numbers: Numbers): Point[] =>
  Array.from({ length: numbers.length >> 1 }, (_, i) => [numbers[2 * i]!, numbers[2 * i + 1]!]);

export const figureThrough = (numbers: Numbers, options: Partial<FigureOptions> = {}): Figure => ({
  polygons: [[pairsOf(numbers)]],
  options: { ...DEFAULT_FIGURE_OPTIONS, ...options },
});

/** Pixels at any coordinates, however wild. */
export class PixelSet {
  readonly pixels: Point[] = [];
  readonly #rows = new Map<number, Set<number>>();

  constructor(pixels: Iterable<Point>) {
    for (const pixel of pixels) {
      if (this.has(pixel)) continue;
      this.#rows.set(pixel[1], (this.#rows.get(pixel[1]) ?? new Set<number>()).add(pixel[0]));
      this.pixels.push(pixel);
    }
  }

  has([x, y]: Point): boolean {
    return this.#rows.get(y)?.has(x) ?? false;
  }

  without(other: PixelSet): Point[] {
    return this.pixels.filter((pixel) => !other.has(pixel));
  }
}

export interface Mismatch {
  readonly missing: readonly Point[];
  readonly extra: readonly Point[];
}

export const mismatchOf = (given: PixelSet, expected: PixelSet): Mismatch => ({
  missing: expected.without(given),
  extra: given.without(expected),
});

export const wrongPixels = ({ missing, extra }: Mismatch): Point[] => [...missing, ...extra];
export const isWrong = ({ missing, extra }: Mismatch): boolean => missing.length + extra.length > 0;

/** The wrong pixel that the reference comes to first. `placeOf` is shared by pixels that one decision chooses between. */
export function firstWrong(
  { missing, extra }: Mismatch,
  placeOf: (pixel: Point) => number,
): { pixel: Point; problem: string } {
  const pixel = [...extra, ...missing].reduce((first, other) => (placeOf(other) < placeOf(first) ? other : first));
  if (!extra.includes(pixel)) return { pixel, problem: `${showPoint(pixel)} is missing` };
  const instead = missing.find(
    (other) => placeOf(other) === placeOf(pixel) && Math.abs(other[0] - pixel[0]) + Math.abs(other[1] - pixel[1]) <= 2,
  );
  return { pixel, problem: `${showPoint(pixel)} should ${instead ? `be ${showPoint(instead)}` : 'not be lit'}` };
}

/** From 1, counter-clockwise from the x axis. Undefined on an axis or a diagonal. */
export function octantOf(x: number, y: number): number | undefined {
  if (x === 0 || y === 0 || Math.abs(x) === Math.abs(y)) return undefined;
  const quadrant = y > 0 ? (x > 0 ? 0 : 1) : x < 0 ? 2 : 3;
  return 2 * quadrant + (Math.abs(y) > Math.abs(x) === (quadrant % 2 === 0) ? 2 : 1);
}

/** "1, 2 and 5". */
export const listed = (items: readonly (string | number)[]): string =>
  items.join(', ').replace(/, (?=[^,]*$)/, ' and ');

export const showOctants = (octants: readonly number[]): string =>
  `octant${octants.length > 1 ? 's' : ''} ${listed(octants)}`;

export const OCTANT_LEGEND = 'Octants count from 1, counter-clockwise from the x axis, with y up.';
