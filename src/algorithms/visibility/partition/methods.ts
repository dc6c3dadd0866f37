import type { VisibilityMethod } from '../method.js';

export const partitionMethods: readonly VisibilityMethod[] = [];
