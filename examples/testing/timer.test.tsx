// Run with: npx vitest run --root examples/testing
import { frameMatchers, mount } from 'rasterscope/testing';
import { expect, it, onTestFinished } from 'vitest';
import { Timer } from './Timer.js';

expect.extend(frameMatchers);

it('counts down', async () => {
  const screen = await mount(<Timer seconds={20} />, { columns: 30, rows: 3 });
  onTestFinished(() => screen.unmount());

  await screen.press('up', 'space');
  await screen.advance(5000);
  expect(screen.frame().text).toContain('25 s');
  expect(screen).toMatchFrame();

  await screen.advance(25_000);
  expect(screen.frame().cell(2, 1)).toMatchObject({ character: 'R', foreground: 'ansi2', bold: true });
  expect(screen).toMatchFrame('ready');

  await screen.press('q');
  expect(screen.exited).toBe(true);
});
