import { type ReactElement, useRef } from 'react';
import type { CellGrid, Rect } from '../../terminal/cell-grid.js';
import { paintTimeline } from '../../views/working.js';
import { useHost } from '../host/context.js';
import { Hole } from '../host/Hole.js';
import type { Workbench } from '../workbench.js';
import { sceneHeading, timelineOf } from './captions.js';
import { Panel } from './Panel.js';

/** Work for this long, then show what there is and read the keys. */
const WORK_MS = 25;
/** Progress is shown only for work that takes longer than this, so it does not flicker. */
const PATIENCE_MS = 150;

export function CanvasPanel({ bench }: { readonly bench: Workbench }): ReactElement {
  const { compositor } = useHost();
  const { clock } = compositor;
  const waiting = useRef({ since: 0, progress: 0 });

  function paint(grid: CellGrid, rect: Rect): void {
    const start = clock.now();
    bench.work(rect, () => clock.now() > start + WORK_MS);
    bench.pane.paint(grid, rect);
    const { progress } = bench.pane;
    if (progress === undefined || (progress === 0 && waiting.current.progress > 0)) waiting.current.since = clock.now();
    waiting.current.progress = progress ?? 0;
    if (progress !== undefined) compositor.requestFrame();
  }

  function footer(grid: CellGrid, rect: Rect): void {
    const { progress } = bench.pane;
    const slow = progress !== undefined && clock.now() > waiting.current.since + PATIENCE_MS;
    const bar = slow
      ? { share: progress, caption: `working ${String(Math.floor(100 * progress)).padStart(2)}%` }
      : timelineOf(bench.pane);
    if (bar) paintTimeline(grid, rect, bar.share, bar.caption);
  }

  return (
    <Panel flexGrow={1} heading={() => sceneHeading(bench.state)} footer={footer}>
      <Hole flexGrow={1} layer={0} paint={paint} />
    </Panel>
  );
}
