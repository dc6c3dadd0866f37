import { algorithmOf, figureFamilyOf } from '../algorithms/catalog.js';
import type { Point } from '../raster/geometry.js';
import { InputError } from '../raster/input-error.js';
import { show, showPoint } from '../raster/notation.js';
import type { StepReport } from '../raster/probe.js';
import { FigurePane } from '../views/figure-pane.js';
import type { Pane } from '../views/pane.js';
import type { Desk } from './state.js';

export type Inspection = Pick<StepReport, 'note' | 'marks'>;

/** What there is to say about the pixel under the cursor. */
export function inspect({ scene, algorithm }: Desk, at: Point, pane: Pane): Inspection | undefined {
  if (scene.kind !== 'figure' || !(pane instanceof FigurePane)) return undefined;
  try {
    const own = algorithmOf(figureFamilyOf(scene.family), algorithm).inspect?.(scene.figure, at);
    if (own) return own;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const coverage = pane.pixels.coverageAt(...at);
  const step = pane.stepper.trace?.plots.lastStepAt(...at);
  const state = coverage === 0 ? 'is not lit' : coverage === 1 ? 'is lit' : `has coverage ${show(coverage)}`;
  return {
    note: `Pixel ${showPoint(at)} ${state}${step === undefined ? '' : `; enter goes to step ${step + 1}, which plots it`}.`,
  };
}
