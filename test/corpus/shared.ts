import { resolve } from 'node:path';

/** A path under the folder of reference material: `corpus/` with real files, `peers/` with the oracle. */
export const shared = (...parts) => resolve(process.env.RASTERSCOPE_SHARED ?? '../shared', ...parts);
