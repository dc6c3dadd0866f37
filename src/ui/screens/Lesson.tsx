import { Box } from 'ink';
import type { ReactElement } from 'react';
import type { CellGrid, Rect } from '../../terminal/cell-grid.js';
import { paintParagraph } from '../../views/text-layout.js';
import { CHROME } from '../../views/theme.js';
import { useAnimation } from '../host/context.js';
import { Hole } from '../host/Hole.js';
import { isLive, isTurning } from '../state.js';
import { useSelected } from '../store.js';
import type { Workbench } from '../workbench.js';
import { CanvasPanel } from './CanvasPanel.js';
import { noteOf } from './captions.js';
import { WorkingPanels } from './WorkingPanels.js';

/** The canvas, the working beside it, and a sentence beneath. A model that is only being looked at gets all the room. */
export function Lesson({ bench }: { readonly bench: Workbench }): ReactElement {
  const { moving, viewing } = useSelected(bench.store, (state) => ({
    moving: state.playing || isTurning(state),
    viewing: state.desk.entry.model && isLive(state),
  }));
  useAnimation(moving, (seconds) => bench.dispatch({ type: 'tick', seconds, total: bench.total }));

  function paintNote(grid: CellGrid, rect: Rect): void {
    const { text, tone } = noteOf(bench.state, bench.pane);
    paintParagraph(grid, rect, text, tone === 'plain' ? {} : { foreground: CHROME[tone] });
  }

  return (
    <>
      <Box flexGrow={1}>
        <CanvasPanel bench={bench} />
        {!viewing && <WorkingPanels bench={bench} />}
      </Box>
      <Hole height={viewing ? 1 : 2} flexShrink={0} marginX={1} paint={paintNote} />
    </>
  );
}
