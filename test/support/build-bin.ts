import { execFileSync } from 'node:child_process';

/** Tests that start the real command need it built from the source as it is now. */
export function setup() {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
}
