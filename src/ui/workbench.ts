import { pointsOf } from '../algorithms/algorithm.js';
import type { Scene, SceneEntry } from '../formats/scene.js';
import type { Deadline } from '../lab/slow-value.js';
import { InputError } from '../raster/input-error.js';
import type { CanvasMark } from '../raster/probe.js';
import type { Size } from '../terminal/cell-grid.js';
import { HALF_BLOCKS } from '../terminal/cell-modes.js';
import type { Pane } from '../views/pane.js';
import { paneFor } from '../views/pane-for.js';
import { stepsPerSecond } from './playing.js';
import type { Action } from './reducer.js';
import { type Desk, deskOf, type State } from './state.js';
import { Store } from './store.js';

/** Faster than this nobody reads the steps, so a long trace does not fetch them. */
const READABLE_STEPS_A_SECOND = 120;

/** Joins the state to what is computed from it, and does what a reducer may not: loading and caching. */
export class Workbench {
  readonly store: Store;
  #pane: { entry: SceneEntry; pane: Pane } | undefined;
  /** What the pane last worked on. */
  #computed: Desk | undefined;
  #opening: SceneEntry | undefined;

  constructor(state: State) {
    this.store = new Store(state);
  }

  get state(): State {
    return this.store.state;
  }

  get pane(): Pane {
    const { entry, scene } = this.state.desk;
    if (this.#pane?.entry !== entry) this.#pane = { entry, pane: paneFor(scene) };
    return this.#pane.pane;
  }

  /** The steps in the run on show, once it has been recorded. */
  get total(): number | undefined {
    const { scene, algorithm } = this.state.desk;
    const isCurrent = this.#computed?.scene === scene && this.#computed.algorithm === algorithm;
    return isCurrent ? this.pane.stepper.trace?.length : undefined;
  }

  dispatch(action: Action): void {
    this.store.dispatch(action);
  }

  /** Brings the pane towards the state, until the deadline. */
  work(size: Size, deadline: Deadline): void {
    const { desk, playing, overlay } = this.state;
    const { scene, algorithm, position, framing } = desk;
    const hurried = playing && stepsPerSecond(this.state, this.total ?? 0) > READABLE_STEPS_A_SECOND;
    this.pane.update(
      { scene, algorithm, position, framing, hurried, overlay, handles: handlesOf(desk), size, mode: HALF_BLOCKS },
      deadline,
    );
    this.#computed = desk;
  }

  async open(entry: SceneEntry): Promise<void> {
    this.#opening = entry;
    if (entry === this.state.desk.entry) return;
    try {
      let desk = this.state.shelved.find((other) => other.entry === entry);
      if (!desk) {
        const loading: Scene | Promise<Scene> = entry.load();
        // A scene that is ready opens before the next key is read.
        desk = deskOf(entry, loading instanceof Promise ? await loading : loading);
      }
      if (this.#opening === entry) this.dispatch({ type: 'open', desk });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.dispatch({ type: 'message', message: { text: error.message, tone: 'bad' } });
    }
  }
}

/** The point that the arrow keys move. While stepping it would only be in the way. */
function handlesOf({ scene, selected, position }: Desk): CanvasMark[] {
  const at = scene.kind === 'figure' && position === null ? pointsOf(scene.figure)[selected] : undefined;
  return at ? [{ kind: 'label', at, role: 'ideal', text: '◆' }] : [];
}
