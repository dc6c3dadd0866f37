import { expect, onTestFinished } from 'vitest';
import { openInput } from '../../src/cli/input.js';
import { bundledScenes } from '../../src/formats/bundled.js';
import { toText } from '../../src/terminal/grid-text.js';
import { formatFrame } from '../../src/testing/frame-format.js';
import { Screen } from '../../src/testing/screen.js';
import { App } from '../../src/ui/App.js';
import { initialState } from '../../src/ui/state.js';

/** The real app, opened as the command line would open these words. */
export async function openApp(words = '', size = { columns: 80, rows: 24 }) {
  const { entry, scene, bundled } = await openInput(words.split(' ').filter(Boolean), {});
  const others = bundledScenes();
  const entries = bundled ? others.map((other) => (other.id === entry.id ? entry : other)) : [entry, ...others];
  const screen = await Screen.open(<App start={initialState(entries, entry, scene)} />, size);
  onTestFinished(() => screen.close());
  return screen;
}

export const textOn = (screen) => toText(screen.frame());

export const expectFrame = (screen, name) =>
  expect(formatFrame(screen.frame())).toMatchFileSnapshot(`__frames__/${name}.frame`);
