import type { FigureFamily } from '../algorithm.js';
import { lineFamily } from '../line/family.js';

export const clipLineFamily: FigureFamily = { ...lineFamily, id: 'clip-line', title: 'Clip lines', algorithms: [] };
