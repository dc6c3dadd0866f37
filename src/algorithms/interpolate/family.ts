import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const interpolateFamily: FigureFamily = {
  ...lineFamily,
  id: 'interpolate',
  title: 'Interpolate',
  algorithms: [],
};
