import { algorithmOf, familyOf } from '../algorithms/catalog.js';
import type { Scene } from '../formats/scene.js';
import { sceneRun } from '../lab/run.js';
import { Trace } from '../lab/trace.js';
import { InputError } from '../raster/input-error.js';
import { grouped } from '../raster/notation.js';
import { finish } from '../raster/task.js';
import { traceCsv, traceMarkdown, traceTable } from '../views/trace-tables.js';
import type { Dimensions, SceneFlags } from './flags.js';
import { openScene } from './input.js';
import { type Io, print, printText, toJson } from './io.js';
import { pixelsJson } from './pixels-json.js';

interface TraceFlags extends SceneFlags {
  readonly format?: 'table' | 'markdown' | 'csv' | 'json';
  readonly steps: boolean;
  readonly pixels?: Dimensions;
}

export const MOST_STEPS_PRINTED = 250_000;
const TABLE_WRITERS = { table: traceTable, markdown: traceMarkdown, csv: traceCsv };

export async function trace(words: readonly string[], flags: TraceFlags, io: Io): Promise<void> {
  if (words.length === 0)
    throw new InputError('trace needs a scene, or a family and its points, as in: trace line 0,0 9,4');
  const scene = await openScene(words, flags, io);
  const [width, height] = flags.pixels ?? [48, 32];
  const recorded = finish(Trace.record(sceneRun(scene, scene.algorithm, { width, height }), 0));
  if (flags.steps && recorded.length > MOST_STEPS_PRINTED) {
    throw new InputError(
      `${grouped(recorded.length)} steps are past the limit of ${grouped(MOST_STEPS_PRINTED)}; --no-steps gives the result alone`,
    );
  }
  const steps = flags.steps ? finish(recorded.allSteps()) : undefined;
  if (flags.format === 'json') return print(io, json(scene, recorded, steps));
  const algorithm = algorithmOf(familyOf(scene.family), scene.algorithm);
  return printText(
    io,
    TABLE_WRITERS[flags.format ?? 'table'](algorithm, steps, recorded).map((line) => `${line}\n`),
  );
}

function* json(
  { family, algorithm }: Scene,
  { plots, counts, outcome }: Trace,
  steps?: readonly object[],
): Generator<string> {
  yield `{"family":${toJson(family)},"algorithm":${toJson(algorithm)},"pixels":`;
  yield* pixelsJson(plots);
  if (steps) {
    yield ',"steps":[';
    for (const [i, step] of steps.entries()) yield (i > 0 ? ',' : '') + toJson(step);
    yield ']';
  }
  yield `,"counts":${toJson(counts)},"result":${toJson(outcome ?? null)}}\n`;
}
