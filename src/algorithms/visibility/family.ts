import type { VisibilityMethod } from './method.js';
import { painter } from './painter.js';
import { zbuffer } from './zbuffer.js';

const algorithms: readonly VisibilityMethod[] = [zbuffer, painter];

export const visibilityFamily = { id: 'visibility', title: 'Visibility', algorithms, defaultAlgorithm: 'zbuffer' };
