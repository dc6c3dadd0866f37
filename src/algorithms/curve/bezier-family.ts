import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const bezierFamily: FigureFamily = { ...lineFamily, id: 'bezier', title: 'Bézier curves', algorithms: [] };
