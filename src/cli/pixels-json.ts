import { PixelMap } from '../lab/pixel-map.js';
import type { PlotLog } from '../lab/plot-log.js';

const RUNS_AT_A_TIME = 256;

/** Each lit pixel once, in the order of first plotting, with its coverage if any pixel's is partial. */
export function* pixelsJson(plots: PlotLog, through = Infinity): Generator<string> {
  const [lit, listed] = [new PixelMap(), new PixelMap()];
  const end = plots.replay(lit, 0, through);
  let text = '[';
  const lister = {
    plot(x: number, y: number, coverage = 1): void {
      if (!(coverage > 0) || listed.coverageAt(x, y) > 0) return;
      text += `${listed.size > 0 ? ',' : ''}[${x},${y}${lit.isSolid ? '' : `,${lit.coverageAt(x, y)}`}]`;
      listed.plot(x, y);
    },
  };
  for (let run = 0; run < end; text = '') {
    run = plots.replay(lister, run, through, run + RUNS_AT_A_TIME);
    yield text;
  }
  yield `${text}]`;
}
