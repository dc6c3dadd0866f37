#!/usr/bin/env node
import { loadBundle, saveMissingCaches } from './bundles.js';
import type { main } from './main.js';

/** By then a long-running command has compiled all that it needs to start. */
const WARM_MS = 2000;

const { exports, loadInk } = loadBundle<{ main: typeof main }>(
  /^(list|trace|compare|info|check)$/.test(process.argv[2] ?? '') ? 'command' : 'app',
);
setTimeout(saveMissingCaches, WARM_MS).unref();
process.on('exit', saveMissingCaches);
void exports.main(loadInk);
