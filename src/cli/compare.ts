import { algorithmOf, familyOf } from '../algorithms/catalog.js';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import type { Scene } from '../formats/scene.js';
import { compareAlgorithms } from '../lab/compare.js';
import { InputError } from '../raster/input-error.js';
import { triangleCount } from '../raster/mesh.js';
import { finish } from '../raster/task.js';
import { comparisonLegend, comparisonTable } from '../views/comparison-table.js';
import { tableLines } from '../views/tables.js';
import { type Dimensions, EXIT_FAILED, type SceneFlags } from './flags.js';
import { openScene } from './input.js';
import { type Io, print, printText, toJson, warn } from './io.js';

interface CompareFlags extends SceneFlags {
  readonly algorithms?: string;
  readonly format?: 'table' | 'json';
  readonly pixels?: Dimensions;
  readonly failOnDifference?: boolean;
}

const TIMING_BUDGET_MS = 20;

/** The family's algorithms, less those that would take minutes over a mesh. */
function feasibleFor(scene: Scene, io: Io): string[] {
  const all = familyOf(scene.family).algorithms.map(({ id }) => id);
  if (scene.kind !== 'mesh') return all;
  const slow = visibilityFamily.algorithms
    .filter(({ comfortableWith = Infinity }) => triangleCount(scene.mesh) > comfortableWith)
    .map(({ id }) => id);
  if (slow.length > 0)
    warn(io, [`left out as too slow for this mesh, unless named in --algorithms: ${slow.join(', ')}`]);
  return all.filter((id) => !slow.includes(id));
}

/** Returns the exit status. */
export async function compare(words: readonly string[], flags: CompareFlags, io: Io): Promise<number> {
  if (words.length === 0)
    throw new InputError('compare needs a scene, a file, or a family and its points, as in: compare line 0,0 8,3');
  const scene = await openScene(words, flags, io);
  const family = familyOf(scene.family);
  const chosen = flags.algorithms?.split(',').map((id) => algorithmOf(family, id.trim()));
  // The first is the one that the others are held against.
  const ids = chosen?.map(({ id }) => id) ?? [...new Set([scene.algorithm, ...feasibleFor(scene, io)])];
  const [width, height] = flags.pixels ?? [160, 90];
  const comparison = finish(
    compareAlgorithms(scene, ids, { width, height }, { now: () => performance.now(), budget: TIMING_BUDGET_MS }),
  );

  if (flags.format === 'json') {
    await print(io, `${toJson({ family: family.id, ...comparison })}\n`);
  } else {
    const { columns, rows } = comparisonTable(comparison);
    await printText(io, `${tableLines(columns, rows).join('\n')}\n\n${comparisonLegend(comparison)}\n`);
  }
  return flags.failOnDifference && comparison.algorithms.some((row) => 'refused' in row || row.differing > 0)
    ? EXIT_FAILED
    : 0;
}
