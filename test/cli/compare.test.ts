import { expect, it } from 'vitest';
import { fileWith, jsonOf, rasterscope } from '../support/cli.js';

it('counts pixels, differences and work, and measures error and time', async () => {
  const { algorithms } = await jsonOf('compare line 0,0 2,6 --algorithms bresenham,slope');
  expect(algorithms).toMatchObject([
    { id: 'bresenham', pixels: 7, differing: 0, overdraw: 0, counts: { comparisons: 6 } },
    { id: 'slope', pixels: 3, differing: 4, overdraw: 0 },
  ]);
  for (const { error, milliseconds } of algorithms) expect([error >= 0, milliseconds > 0]).toEqual([true, true]);
});

it('counts as overdraw the second plot of a pixel', async () => {
  const square = [
    [
      [0, 0],
      [3, 0],
      [3, 3],
      [0, 3],
    ],
  ];
  const file = fileWith('twice.json', JSON.stringify({ version: 1, family: 'fill', polygons: [square, square] }));
  expect((await jsonOf(['compare', file, '--algorithms', 'edge-table'])).algorithms).toMatchObject([
    { pixels: 9, overdraw: 9 },
  ]);
});

it('prints the whole family by default, and reports an algorithm that refuses', async () => {
  const { stdout, status } = await rasterscope('compare line 0,0 30000,29000 --algorithms bresenham,brute-force');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/bresenham +30,001.*\nbrute-force .*the limit is/)]);
  expect((await rasterscope('compare tie')).stdout).toMatch(
    /^algorithm +lit +differ +overdraw +error +time +operations\nbresenham[\s\S]*\nwu /,
  );
});

it('fails on a difference only when asked to', async () => {
  const status = async (flags) => (await rasterscope(`compare crossed-cubes --pixels 40x30 ${flags}`)).status;
  expect(await status('--algorithms zbuffer,painter')).toBe(0);
  expect(await status('--algorithms zbuffer,painter --fail-on-difference')).toBe(1);
  expect(await status('--algorithms zbuffer,zbuffer --fail-on-difference')).toBe(0);
});

it.each([
  [['line', '(−3, −2);', '(0, 3)'], 6],
  [['circle', '0,0', '1'], 4],
  [['fill', '0,0', '1,0', '1,1', '0,1', '--fit', '5'], 25],
])('reads the input %j', async (words, pixels) => {
  expect((await jsonOf(['trace', ...words])).pixels).toHaveLength(pixels);
});

it('reads a shape from a file for any family', async () => {
  const file = fileWith('square.svg', '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h4v4h-4z"/></svg>');
  expect((await jsonOf(['trace', file])).pixels).toHaveLength(16);
  expect((await jsonOf(['trace', 'triangulate', file])).result).toHaveLength(2);
});
