import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startApp } from './terminal.js';
import { figure, table } from './tools.js';

const DRIVER = fileURLToPath(new URL('ink-driver.js', import.meta.url));
const SIZES = [
  [40, 12],
  [80, 24],
  [200, 50],
];

async function measure(host, columns, rows) {
  // One row more, since Ink clears the screen for every frame that fills it.
  const app = startApp([host, columns, rows].map(String), { columns, rows: rows + 1, program: DRIVER });
  await app.until();
  await sleep(2000);
  const { fps, cpuMsPerFrame } = await app.watch(5);
  app.stop();
  return [figure(fps), `${figure(cpuMsPerFrame)} ms`];
}

export async function ink() {
  const row = table('The knot in a <Canvas>', [
    'Cells',
    "Ink's: frames a second",
    'CPU a frame',
    'Ours: frames a second',
    'CPU a frame',
  ]);
  for (const size of SIZES)
    row(size.join('×'), ...(await measure('ink', ...size)), ...(await measure('ours', ...size)));
}
