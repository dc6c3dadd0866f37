import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nearestPixels } from '../../support/exact.js';
import { anyPoint, draw, figureOf, sorted } from '../../support/figures.js';

const pixelsOf = (id, from, to, options) => draw('line', id, figureOf([[from, to]], options), { steps: 0 }).plots;
const anyLine = fc.oneof(fc.tuple(anyPoint(6), anyPoint(6)), fc.tuple(anyPoint(300), anyPoint(300)));

describe.each(['dda', 'bresenham'])('%s', (id) => {
  it('takes a nearest pixel at every place along the major axis', () => {
    fc.assert(
      fc.property(anyLine, ([from, to]) => {
        const [pixels, nearest] = [pixelsOf(id, from, to), nearestPixels(from, to)];
        expect(pixels).toHaveLength(nearest.length);
        expect(pixels.filter((pixel, k) => !sorted(nearest[k]).includes(String(pixel)))).toEqual([]);
      }),
    );
  });

  it('draws a point as one pixel', () => {
    expect(pixelsOf(id, [2, -3], [2, -3])).toEqual([[2, -3]]);
  });
});

describe('bresenham on a tie', () => {
  it.each([
    ['stay', 0],
    ['step', -1],
  ])('follows the rule "%s"', (ties, choice) => {
    fc.assert(
      fc.property(anyLine, ([from, to]) => {
        expect(pixelsOf('bresenham', from, to, { ties })).toEqual(
          nearestPixels(from, to).map((pixels) => pixels.at(choice)),
        );
      }),
    );
  });

  it('gives the same pixels both ways under "symmetric"', () => {
    fc.assert(
      fc.property(anyLine, ([from, to]) => {
        const options = { ties: 'symmetric' };
        expect(pixelsOf('bresenham', from, to, options)).toEqual(pixelsOf('bresenham', to, from, options).reverse());
      }),
    );
  });
});
