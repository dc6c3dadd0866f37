import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { figure, table } from './tools.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export async function memory() {
  // Two folders down, where the bundled scenes are found.
  const outfile = here('../dist/bench/memory.js');
  await build({
    entryPoints: [here('memory-driver.js')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const output = execFileSync(process.execPath, ['--expose-gc', outfile], {
    env: { NODE_ENV: 'production' },
    encoding: 'utf8',
  });
  rmSync(here('../dist/bench'), { recursive: true });
  const row = table('Memory over a long run', ['Frames', 'Live MiB', 'Resident MiB']);
  for (const { frames, live, rss } of output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))) {
    row(frames.toLocaleString('en'), figure(live / 2 ** 20), figure(rss / 2 ** 20));
  }
}
