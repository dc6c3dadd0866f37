import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { bundledScenes } from '../formats/bundled.js';
import { initialState, type State } from '../ui/state.js';
import type { SceneFlags } from './flags.js';
import { type Opened, openInput } from './input.js';
import type { Io } from './io.js';

/** Where keys come from: the terminal itself when stdin is a pipe. */
function keyboard(): ReadStream | undefined {
  if (process.stdin.isTTY) return process.stdin;
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    return undefined;
  }
}

/** The bundled scenes, with the user's own first. */
export function startOf({ entry, scene, source, warnings }: Opened): State {
  const others = bundledScenes();
  const entries =
    source === 'bundled' ? others.map((other) => (other.id === entry.id ? entry : other)) : [entry, ...others];
  return {
    ...initialState(entries, entry, scene),
    message: warnings.length > 0 ? { text: warnings.join('; '), tone: 'bad' } : undefined,
  };
}

/** Opens the app, or prints one frame when there is no terminal to run it in. */
export async function app(
  words: readonly string[],
  flags: SceneFlags,
  io: Io,
  commands: readonly string[],
): Promise<void> {
  const { columns = 80, rows = 24 } = io.stdout;
  // The pixels that the canvas has room for, at one to a half block.
  const grid = Math.max(16, Math.min(Math.floor(columns * 0.54) - 4, 2 * rows - 16));
  const opened = await openInput(words, flags, { commands, grid });
  const { scene } = opened;
  const keys = io.stdout.isTTY ? keyboard() : undefined;
  if (!keys) return (await import('./render.js')).renderScene(scene, { overlay: true }, io);

  await (await import('../ui/run-app.js')).runApp(startOf(opened), keys);
}
