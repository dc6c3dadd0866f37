import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { bundledScenes } from '../formats/bundled.js';
import { initialState } from '../ui/state.js';
import type { SceneFlags } from './flags.js';
import { openInput } from './input.js';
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

/** Opens the app, or prints one frame when there is no terminal to run it in. */
export async function app(
  words: readonly string[],
  flags: SceneFlags,
  io: Io,
  commands: readonly string[],
): Promise<void> {
  const { entry, scene, bundled } = await openInput(words, flags, commands);
  const keys = io.stdout.isTTY ? keyboard() : undefined;
  if (!keys) return (await import('./render.js')).renderScene(scene, { overlay: true }, io);

  const others = bundledScenes();
  const entries = bundled ? others.map((other) => (other.id === entry.id ? entry : other)) : [entry, ...others];
  await (await import('../ui/run-app.js')).runApp(initialState(entries, entry, scene), keys);
}
