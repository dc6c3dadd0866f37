import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { printable } from '../terminal/glyph.js';

export interface Io {
  readonly stdout: Writable & { readonly isTTY?: boolean; readonly columns?: number; readonly rows?: number };
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number };
  readonly env: NodeJS.ProcessEnv;
}

const CHUNK_LENGTH = 1 << 16;

/** Prints output of any length without holding it all. */
export async function print({ stdout }: Io, pieces: string | Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!stdout.write(chunk)) await once(stdout, 'drain');
    chunk = '';
  }
  stdout.write(chunk);
}

/** JSON in which no control character can reach a terminal. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function warn({ stderr }: Io, warnings: readonly string[]): void {
  for (const warning of warnings) stderr.write(`rasterscope: warning: ${printable(warning)}\n`);
}
