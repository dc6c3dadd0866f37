import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const clipPolygonFamily: FigureFamily = {
  ...lineFamily,
  id: 'clip-polygon',
  title: 'Clip polygons',
  algorithms: [],
};
