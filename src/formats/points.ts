import type { Point } from '../raster/geometry.js';
import { InputError } from '../raster/input-error.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const wordsOf = (text: string): string[] =>
  text
    .replace(/[−–]/g, '-')
    .split(/[\s,;()[\]]+/)
    .filter(Boolean);

/** The numbers in some text, or undefined when it holds anything else. */
export function parseNumbers(text: string): number[] | undefined {
  const words = wordsOf(text);
  return words.every((word) => DECIMAL.test(word)) ? words.map((word) => Number(word) + 0) : undefined;
}

/** Reads points as people type them: `0,0 9,4` or `(−3, −2); (0, 3)`. */
export function parsePoints(text: string): Point[] {
  const numbers = parseNumbers(text);
  if (!numbers) throw new InputError(`"${wordsOf(text).find((word) => !DECIMAL.test(word))}" is not a number`);
  if (numbers.length % 2 === 1) throw new InputError(`the last point, at x = ${numbers.at(-1)}, has no y`);
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i]!, numbers[2 * i + 1]!]);
}
