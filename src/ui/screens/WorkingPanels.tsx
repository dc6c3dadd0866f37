import { Box } from 'ink';
import type { ReactElement } from 'react';
import { algorithmOf, familyOf } from '../../algorithms/catalog.js';
import { clamp } from '../../raster/geometry.js';
import type { CellGrid, Rect } from '../../terminal/cell-grid.js';
import { paintTables } from '../../views/tables.js';
import { factsTable, paintPseudocode, pseudocodeOf, workingTables } from '../../views/working.js';
import { useHost } from '../host/context.js';
import { Hole } from '../host/Hole.js';
import { settingsOf } from '../settings.js';
import { isLive } from '../state.js';
import { useSelected } from '../store.js';
import type { Workbench } from '../workbench.js';
import { Panel } from './Panel.js';

/** Holds a line of pseudocode with its pointer. */
const NARROWEST = 35;
const WIDEST = 56;

/** The algorithm's pseudocode, and below it its tables. */
export function WorkingPanels({ bench }: { readonly bench: Workbench }): ReactElement {
  const { columns } = useHost().size;
  const {
    family: familyId,
    id,
    lines,
  } = useSelected(bench.store, ({ desk: { scene, algorithm } }) => ({
    family: scene.family,
    id: algorithm,
    lines: pseudocodeOf(scene, algorithm),
  }));
  const family = familyOf(familyId);
  const algorithm = algorithmOf(family, id);
  const aside = `${family.algorithms.indexOf(algorithm) + 1}/${family.algorithms.length}`;

  function paintWorking(grid: CellGrid, rect: Rect): void {
    const { state, pane } = bench;
    const settings = factsTable(
      'Settings',
      settingsOf(state.desk).map(({ name, value }) => [name, String(value)]),
    );
    paintTables(grid, rect, isLive(state) ? [settings] : workingTables(algorithm, pane.stepper));
  }

  return (
    <Box flexDirection="column" flexShrink={0} width={clamp(Math.round(columns * 0.33), NARROWEST, WIDEST)}>
      <Panel flexShrink={0} heading={() => ({ title: algorithm.title, detail: algorithm.summary, aside })}>
        <Hole
          height={lines.length}
          paint={(grid, rect) => paintPseudocode(grid, rect, lines, bench.pane.stepper.step?.line)}
        />
      </Panel>
      <Panel flexGrow={1}>
        <Hole flexGrow={1} paint={paintWorking} />
      </Panel>
    </Box>
  );
}
