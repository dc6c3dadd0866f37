import { describe, expect, it } from 'vitest';
import { draw, figureOf, sceneNamed, valuesOf } from '../../support/figures.js';

const drawScene = (scene, id, options = {}) => {
  const { figure } = sceneNamed(scene);
  return draw('line', id, { ...figure, options: { ...figure.options, ...options } });
};

describe.each(['dda', 'bresenham'])('%s on the worked examples', (id) => {
  it('(0,0) to (9,4)', () => {
    expect(drawScene('first-octant', id).plots.map(([, y]) => y)).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4]);
  });

  it('(−3,−2) to (0,3), by way of (3,5) and (5,3)', () => {
    const { plots, steps } = drawScene('steep', id);
    expect(plots.join(' ')).toBe('-3,-2 -2,-1 -2,0 -1,1 -1,2 0,3');
    expect([valuesOf(steps, 'Δx'), valuesOf(steps, 'Δy')]).toEqual([
      [3, 5],
      [5, 3],
    ]);
  });

  it('(0,0) to (8,3), which ties at x = 4', () => {
    expect(drawScene('tie', id).plots[4]).toEqual([4, 1]);
    expect(drawScene('tie', id, { ties: 'step' }).plots[4]).toEqual([4, 2]);
  });
});

it("gives Bresenham's d before each move, negated when flipped", () => {
  const ds = [-1, 7, -3, 5, -5, 3, -7, 1, -9];
  expect(valuesOf(drawScene('first-octant', 'bresenham').steps, 'd')).toEqual(ds);
  expect(valuesOf(drawScene('first-octant', 'bresenham', { sign: 'flipped' }).steps, 'd')).toEqual(ds.map((d) => -d));
});

it('shows the DDA missing a tie by floating-point drift, and says so', () => {
  // Seven fourteenths add up to just under a half.
  const { plots, steps } = draw(
    'line',
    'dda',
    figureOf(
      [
        [
          [0, 0],
          [14, 1],
        ],
      ],
      { ties: 'step' },
    ),
  );
  expect(plots[7]).toEqual([7, 0]);
  expect(steps[7].note).toMatch(/should tie, but floating point is off/);
});
