import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const circleFamily: FigureFamily = { ...lineFamily, id: 'circle', title: 'Circles', algorithms: [] };
