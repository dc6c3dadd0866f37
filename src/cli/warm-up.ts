import { REAL_CLOCK } from '../raster/clock.js';
import { FULL_DISPLAY } from '../terminal/display.js';
import { Outlet } from '../terminal/outlet.js';
import { previewOf } from '../ui/preview.js';
import type { Use } from './bundles.js';
import type { Io } from './io.js';
import { runProgram } from './program.js';

/** Run by the build, so that the code cache holds the functions that a start needs. */
export async function warmUp(use: Use, loadInk: NonNullable<Io['loadInk']>): Promise<void> {
  await (use === 'app' ? warmApp(loadInk) : warmCommands(['trace line 0,0 9,4', 'trace hexagon --format json']));
}

async function warmCommands(lines: readonly string[]): Promise<void> {
  const nowhere = { write() {} };
  for (const line of lines) {
    if ((await runProgram(line.split(' '), { stdout: nowhere, stderr: process.stderr, env: {} })) !== 0)
      throw new Error(`"${line}" failed`);
  }
}

async function warmApp(loadInk: () => Promise<void>): Promise<void> {
  await warmCommands(['--glyphs half']);
  await loadInk();
  const [{ startOf }, { appOf }, { mount }] = [
    await import('./app.js'),
    await import('../ui/run-app.js'),
    await import('../ui/host/mount.js'),
  ];
  for (const words of [[], ['first-octant']]) {
    const sink = new Outlet({ mayAsk: false, write: (bytes) => bytes.length }, REAL_CLOCK, 'truecolor');
    sink.greet();
    const [start, size] = [await startOf(words, {}, {}), { columns: 80, rows: 24 }];
    sink.present(previewOf(start, size, FULL_DISPLAY)!);
    const mounted = mount(appOf(start), { size, clock: REAL_CLOCK, sink, display: FULL_DISPLAY });
    mounted.compositor.compose();
    sink.present(mounted.compositor.grid);
    mounted.unmount();
  }
}
