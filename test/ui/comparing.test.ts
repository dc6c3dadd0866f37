import { expect, it } from 'vitest';
import { expectFrame, openApp, textOn } from '../support/app.js';
import { fileWith } from '../support/cli.js';

// The DDA misses the tie at x = 7, so it differs from Bresenham in two pixels.
const SCENE = {
  version: 1,
  family: 'line',
  title: 'Drift',
  points: [
    [0, 0],
    [14, 1],
  ],
  compare: ['bresenham', 'dda'],
  options: { ties: 'step' },
};
const openDrift = (size) => openApp(fileWith('drift.json', JSON.stringify(SCENE)), size);
const panesOn = (screen) => [...textOn(screen).matchAll(/╭ (?:▶ )?(\d) /g)].length;

it('puts two to four algorithms side by side, then goes back to one', async () => {
  const screen = await openDrift();
  const counts = [];
  for (const key of ['c', 'c', 'c', 'C', 'c', 'c']) {
    await screen.press(key);
    counts.push(panesOn(screen));
  }
  expect(counts).toEqual([2, 3, 4, 3, 4, 0]);
});

it('steps the panes together, over a table of their figures', async () => {
  const screen = await openDrift();
  await screen.press('c', 'n', 'n', 'n');
  expect(textOn(screen).match(/ 3\/15/g)).toHaveLength(2);
  expect(textOn(screen)).toMatch(/1 bresenham +15 +0 +0 .*\n +2 dda +15 +2 +0 /);
  expectFrame(screen, 'side-by-side');
});

it('switches only the pane that is picked', async () => {
  const screen = await openDrift();
  await screen.press('c', 'v', 'a');
  expect(textOn(screen)).toMatch(/ 1 bresenham .*\n▶ 2 y-crossing/);
});

it('shows only where they differ', async () => {
  const screen = await openDrift();
  await screen.press('d');
  expect(textOn(screen)).toContain('2 pixels differ');
  expectFrame(screen, 'difference');
  await screen.press('t');
  expect(textOn(screen)).toContain('No pixel differs');
});

it('compares hidden-surface methods on a turning mesh', async () => {
  const screen = await openApp('crossed-cubes');
  await screen.press('d');
  const differing = () => Number(/(\d+) pixels differ/.exec(textOn(screen))[1]);
  const first = differing();
  expect(first).toBeGreaterThan(20);
  await screen.advance(600);
  expect(differing()).not.toBe(first);
});
