import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const triangulateFamily: FigureFamily = {
  ...lineFamily,
  id: 'triangulate',
  title: 'Triangulate',
  algorithms: [],
};
