import { inspect } from 'node:util';
import type { Io } from './io.js';
import { runProgram } from './program.js';

/** As sysexits.h has it: a fault of ours, not of the input. */
const INTERNAL_ERROR = 70;

/** Runs this process's command line. */
export async function main(loadInk: Io['loadInk']): Promise<void> {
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
  const { stdout, stderr, env } = process;
  process.exitCode = await runProgram(process.argv.slice(2), { stdout, stderr, env, loadInk });
}
