import { imageSpaceMethods } from './image-space/methods.js';
import type { VisibilityMethod } from './method.js';
import { objectSpaceMethods } from './object-space/methods.js';
import { painter } from './painter.js';
import { partitionMethods } from './partition/methods.js';
import { zbuffer } from './zbuffer.js';

const algorithms: readonly VisibilityMethod[] = [
  zbuffer,
  painter,
  ...objectSpaceMethods,
  ...imageSpaceMethods,
  ...partitionMethods,
];

export const visibilityFamily = { id: 'visibility', title: 'Visibility', algorithms, defaultAlgorithm: 'zbuffer' };
