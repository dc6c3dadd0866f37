import type { VisibilityMethod } from '../method.js';
import { bsp } from './bsp.js';
import { bspOcclusion } from './bsp-occlusion.js';
import { frustumCull } from './frustum-cull.js';
import { raycast } from './raycast.js';

export const partitionMethods: readonly VisibilityMethod[] = [bsp, bspOcclusion, frustumCull, raycast];
