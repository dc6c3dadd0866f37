import { PixelMap } from './pixel-map.js';
import type { PlotLog } from './plot-log.js';

export type LitPixel = [x: number, y: number, coverage?: number];

const RUNS_AT_A_TIME = 256;

/** Each lit pixel once, in the order of first plotting, with its coverage if any pixel's is partial. They come in batches. */
export function* litInOrder(plots: PlotLog, through = Infinity): Generator<LitPixel[]> {
  const [lit, listed] = [new PixelMap(), new PixelMap()];
  const end = plots.replay(lit, 0, through);
  let batch: LitPixel[] = [];
  const lister = {
    plot(x: number, y: number, coverage = 1): void {
      if (!(coverage > 0) || listed.coverageAt(x, y) > 0) return;
      batch.push(lit.isSolid ? [x, y] : [x, y, lit.coverageAt(x, y)]);
      listed.plot(x, y);
    },
  };
  for (let run = 0; run < end; batch = []) {
    run = plots.replay(lister, run, through, run + RUNS_AT_A_TIME);
    if (batch.length > 0) yield batch;
  }
}
