import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildBin } from './build-bin.js';

const root = fileURLToPath(new URL('..', import.meta.url));

await buildBin(root, resolve(root, process.argv[2] ?? 'dist/bin'));
