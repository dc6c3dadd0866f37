import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pixelsInside } from '../../support/exact.js';
import { anyPoint, draw, figureOf, sorted } from '../../support/figures.js';

const anyRing = (point) => fc.array(point, { minLength: 3, maxLength: 9 });
const anyRule = fc.constantFrom('evenodd', 'nonzero');
const quarterPoint = anyPoint(24).map(([x, y]) => [x / 4, y / 4]);

describe.each(['edge-table', 'barycentric'])('%s', (id) => {
  const fill = (rings, rule) => sorted(draw('fill', id, figureOf(rings, { rule }), { steps: 0 }).plots);

  it.each([
    ['a small lattice, full of repeated and collinear vertices', anyPoint(3)],
    ['a larger one', anyPoint(10)],
    ['quarter pixels', quarterPoint],
  ])('lights exactly the centres inside, once each, on %s', (_, point) => {
    fc.assert(
      fc.property(fc.array(anyRing(point), { minLength: 1, maxLength: 2 }), anyRule, (rings, rule) => {
        expect(fill(rings, rule)).toEqual(sorted(pixelsInside(rings, rule)));
      }),
    );
  });

  it('leaves neither gap nor overlap between neighbours', () => {
    const corners = [
      [-8, -8],
      [8, -8],
      [8, 8],
      [-8, 8],
    ];
    fc.assert(
      fc.property(anyPoint(70), ([x, y]) => {
        const parts = corners.flatMap((corner, i) =>
          fill([[corner, corners[(i + 1) % 4], [x / 10, y / 10]]], 'evenodd'),
        );
        expect(parts.sort()).toEqual(sorted(pixelsInside([corners])));
      }),
    );
  });
});
