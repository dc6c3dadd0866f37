import { setTimeout as sleep } from 'node:timers/promises';
import { writeLargeModel } from './large-models.js';
import { startApp } from './terminal.js';
import { figure, table } from './tools.js';

/** The bytes of "▄", which only a drawn picture has. */
const PICTURE = '\xe2\x96\x84';

export async function scale() {
  const row = table('Large models, in 200×50 cells', [
    'File',
    'Triangles',
    'Seconds to the first picture',
    'Frames a second',
    'Peak MiB',
  ]);
  for (const format of ['stl', 'ply', 'obj']) {
    for (const triangles of [250_000, 1_000_000, 4_000_000]) {
      const app = startApp([writeLargeModel(format, triangles)]);
      const opened = await app.until(PICTURE);
      await sleep(2000);
      const { fps, peakMiB } = await app.watch(3);
      app.stop();
      row(format.toUpperCase(), triangles.toLocaleString('en'), figure(opened / 1000), figure(fps), figure(peakMiB));
    }
  }
}
