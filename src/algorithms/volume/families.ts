import type { FigureFamily } from '../algorithm.js';

export const volumeFamilies: readonly FigureFamily[] = [];
