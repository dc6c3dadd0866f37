import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const ellipseFamily: FigureFamily = { ...lineFamily, id: 'ellipse', title: 'Ellipses', algorithms: [] };
