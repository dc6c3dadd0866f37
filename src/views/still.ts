import type { Scene } from '../formats/scene.js';
import { NO_DEADLINE } from '../lab/slow-value.js';
import { InputError } from '../raster/input-error.js';
import { plural } from '../raster/notation.js';
import { CellGrid } from '../terminal/cell-grid.js';
import { FigurePane } from './figure-pane.js';
import { MeshPane } from './mesh-pane.js';
import type { Pane, PaneRequest } from './pane.js';

export const paneFor = (scene: Scene): Pane => (scene.kind === 'mesh' ? new MeshPane() : new FigurePane());

/** Brings a pane up to date in one go. */
export function settle<Shown extends Scene>(pane: Pane<Shown>, request: PaneRequest<Shown>): void {
  pane.update(request, NO_DEADLINE);
  if (pane.refusal) throw new InputError(`${request.algorithm}: ${pane.refusal}`);
  const steps = pane.stepper.trace?.length ?? 0;
  if (request.position !== null && request.position >= steps) {
    throw new InputError(
      `there is no step ${request.position + 1}: ${request.algorithm} takes ${plural(steps, 'step')} here`,
    );
  }
}

/** One canvas, as the app would show it. */
export function stillOf(request: PaneRequest, pane = paneFor(request.scene)): CellGrid {
  const grid = new CellGrid(request.size);
  settle(pane, request);
  pane.paint(grid, grid.area);
  return grid;
}
