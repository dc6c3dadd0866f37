import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumbers, parsePoints } from '../../src/formats/points.js';

test.each([
  '-3,-2 4,3.5',
  '(−3, −2) (4, 3.5)',
  '-3 -2; 4 7/2',
  '[[-3, -2], [4, 3.5]]',
  '[-3,-2; 4,3.5]',
  '{(-3,-2), (4,3.5)}',
  '(-3; -2) → (4; 3.5)',
  '-3,-2->4,3.5',
  '(–3,–2)–(4,3.5)',
  'A(-3,-2) – B(4,3.5)',
  '(-3,\u00a0-2)\u202f(+4,\u00a035e-1)',
  'P1 = (-3, -2), P₂ = (4, 3.5)',
  'x1=-3 y1=-2 x2=4 y2=3.5',
  'X = (-3,-2), Y = (4,3.5)',
])('reads %s', (text) => {
  expect(parsePoints(text).join(' ')).toBe('-3,-2 4,3.5');
});

test.each([
  ['NaN,0', '"NaN" is not a finite number'],
  ['(1, -Infinity)', '"-Infinity" is not a finite number'],
  ['1e999 0', '"1e999" is not a finite number'],
  ['1/0 0', '"1/0" is not a finite number'],
  ['0,0 9', 'the last point, at x = 9, has no y'],
  ['(1,2,3) (4,5,6)', '(1,2,3) has 3 numbers'],
  ['1,2,3 4,5,6', '1,2,3 has 3 numbers'],
  ['(1) (2)', '(1) has 1 number'],
  ['1 (2,3) 4', 'at x = 1, has no y'],
  ['(1,5; 2,5)', 'decimal commas'],
  ['y=1 x=2', 'x, then y'],
  ['1,2–3,4', '"2–3" is not a number'],
  ['0x10 1', '"0x10" is not a number'],
])('refuses %s', (text, cause) => {
  expect(() => parsePoints(text)).toThrow(cause);
});

test('any finite points come back exactly', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(fc.array(fc.tuple(number, number)), fc.constantFrom(' ', '; ', '→', '–'), (points, link) => {
      expect(parsePoints(points.map(([x, y]) => `(${x}, ${y})`).join(link))).toEqual(points);
    }),
  );
});

test('parseNumbers takes finite numbers and nothing else', () => {
  expect(parseNumbers('(−1, 1/4, -0)')).toEqual([-1, 0.25, 0]);
  expect(parseNumbers('1 two')).toBeUndefined();
  expect(parseNumbers('NaN')).toBeUndefined();
});
