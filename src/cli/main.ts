#!/usr/bin/env node
import { inspect } from 'node:util';
import { runProgram } from './program.js';

/** As sysexits.h has it: a fault of ours, not of the input. */
const INTERNAL_ERROR = 70;

// The reader has all it wants, as with `| head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

// Node's own report would quote a whole line of the bundle.
process.on('uncaughtException', (error) => {
  process.stderr.write(`rasterscope: internal error\n${inspect(error)}\n`);
  process.exit(INTERNAL_ERROR);
});

process.exitCode = await runProgram(process.argv.slice(2), process);
