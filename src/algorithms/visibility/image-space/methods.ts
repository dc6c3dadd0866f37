import type { VisibilityMethod } from '../method.js';

export const imageSpaceMethods: readonly VisibilityMethod[] = [];
