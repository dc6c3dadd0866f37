import type { VisibilityMethod } from '../method.js';

export const objectSpaceMethods: readonly VisibilityMethod[] = [];
