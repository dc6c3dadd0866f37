import type { VisibilityMethod } from '../method.js';
import { depthSort } from './depth-sort.js';
import { pairwise } from './pairwise.js';
import { weilerAtherton } from './weiler-atherton.js';

export const objectSpaceMethods: readonly VisibilityMethod[] = [depthSort, pairwise, weilerAtherton];
