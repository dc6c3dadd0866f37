import { cullOnly } from '../cull-only.js';
import type { VisibilityMethod } from '../method.js';
import { scanline } from './scanline.js';
import { warnock } from './warnock.js';
import { zbufferTiled } from './zbuffer-tiled.js';

export const imageSpaceMethods: readonly VisibilityMethod[] = [zbufferTiled, scanline, warnock, cullOnly];
