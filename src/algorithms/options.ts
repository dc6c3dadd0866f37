import type { OptionSpecs } from '../raster/option.js';

export interface FigureOptions {
  readonly ties: 'stay' | 'step' | 'symmetric';
  readonly sign: 'normal' | 'flipped';
  readonly rule: 'evenodd' | 'nonzero';
}

export const DEFAULT_FIGURE_OPTIONS: FigureOptions = { ties: 'stay', sign: 'normal', rule: 'evenodd' };

export const FIGURE_OPTIONS: OptionSpecs<FigureOptions> = {
  ties: {
    kind: 'choice',
    values: ['stay', 'step', 'symmetric'],
    help: 'when a line passes exactly between two pixels',
  },
  sign: { kind: 'choice', values: ['normal', 'flipped'], help: 'the sign of the decision variable d' },
  rule: { kind: 'choice', values: ['evenodd', 'nonzero'], help: 'what counts as inside a polygon' },
};
