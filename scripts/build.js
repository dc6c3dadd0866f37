import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildBin } from './build-bin.js';
import buildKernel from './build-kernel.js';
import { buildLib } from './build-lib.js';

const root = fileURLToPath(new URL('..', import.meta.url));
// Given a folder, it builds the command alone.
const [folder] = process.argv.slice(2);

await buildKernel();
await buildBin(root, resolve(root, folder ?? 'dist/bin'));
if (!folder) await buildLib(root, resolve(root, 'dist/lib'));
