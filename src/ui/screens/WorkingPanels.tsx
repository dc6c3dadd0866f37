import { Box } from 'ink';
import type { ReactElement } from 'react';
import { algorithmOf, familyOf } from '../../algorithms/catalog.js';
import type { TableMark } from '../../raster/probe.js';
import { CAGE_LESSON, cageTable } from '../../views/cage.js';
import { paintTables } from '../../views/tables.js';
import { factsTable, paintPseudocode, pseudocodeOf, workingTables } from '../../views/working.js';
import { Hole } from '../host/Hole.js';
import { settingsOf } from '../settings.js';
import { cageOn, isLive, type State } from '../state.js';
import { useSelected } from '../store.js';
import type { Workbench } from '../workbench.js';
import { Panel } from './Panel.js';

function listingOf(state: State): { title: string; detail: string; aside?: string; lines: readonly string[] } {
  if (cageOn(state)) return { title: CAGE_LESSON.title, detail: CAGE_LESSON.summary, lines: CAGE_LESSON.pseudocode };
  const { scene, algorithm: id } = state.desk;
  const family = familyOf(scene.family);
  const algorithm = algorithmOf(family, id);
  const aside = `${family.algorithms.indexOf(algorithm) + 1}/${family.algorithms.length}`;
  return { title: algorithm.title, detail: algorithm.summary, aside, lines: pseudocodeOf(scene, id) };
}

function tablesOf({ state, pane, inspection }: Workbench): TableMark[] {
  const { desk } = state;
  const inspected = (inspection?.marks ?? []).filter((mark) => mark.kind === 'table');
  if (inspected.length > 0) return inspected;
  const cage = cageOn(state);
  if (cage) return [cageTable(cage, desk.selected)];
  if (isLive(state))
    return [
      factsTable(
        'Settings',
        settingsOf(desk).map(({ name, value }) => [name, String(value)]),
      ),
    ];
  return workingTables(algorithmOf(familyOf(desk.scene.family), desk.algorithm), pane.stepper);
}

/** The algorithm's pseudocode, and below it its tables. */
export function WorkingPanels({ bench, width }: { readonly bench: Workbench; readonly width: number }): ReactElement {
  const { lines, ...heading } = useSelected(bench.store, listingOf);
  return (
    <Box flexDirection="column" flexShrink={0} width={width}>
      <Panel flexShrink={0} heading={() => heading}>
        <Hole
          height={lines.length}
          paint={(grid, rect) => paintPseudocode(grid, rect, lines, bench.pane.stepper.step?.line)}
        />
      </Panel>
      <Panel flexGrow={1}>
        <Hole flexGrow={1} paint={(grid, rect) => paintTables(grid, rect, tablesOf(bench))} />
      </Panel>
    </Box>
  );
}
