import type { Scene, SceneEntry } from '../formats/scene.js';
import { type Comparison, compareAlgorithms } from '../lab/compare.js';
import { type Deadline, SlowValue, sameKeys } from '../lab/slow-value.js';
import { cornersOf, type Point } from '../raster/geometry.js';
import { InputError } from '../raster/input-error.js';
import { type CanvasMark, isCanvasMark } from '../raster/probe.js';
import type { Rect, Size } from '../terminal/cell-grid.js';
import { HALF_BLOCKS } from '../terminal/cell-modes.js';
import { resolutionOf } from '../views/mesh-pane.js';
import type { Pane } from '../views/pane.js';
import { paneFor } from '../views/pane-for.js';
import { selectedHandle } from './editing.js';
import type { Clock } from './host/clock.js';
import { type Inspection, Inspector } from './inspection.js';
import { stepsPerSecond } from './playing.js';
import type { Action } from './reducer.js';
import { algorithmsOn, type Desk, deskOf, isTurning, type Message, type State } from './state.js';
import { Store } from './store.js';

/** Work for this long, then show what there is and read the keys. */
const WORK_MS = 25;
/** Faster than this nobody reads the steps, so a long trace does not fetch them. */
const READABLE_STEPS_A_SECOND = 120;
/** The figures under a turning mesh are measured again no sooner than this. */
const REMEASURE_MS = 500;
const TIMING_BUDGET_MS = 8;

/** Joins the state to what is computed from it, and does what a reducer may not: loading and caching. */
export class Workbench {
  readonly store: Store;
  readonly mode = HALF_BLOCKS;
  /** Where each canvas was last painted, for the mouse. */
  canvases: Rect[] = [];
  /** The latest figures for the algorithms being compared. */
  comparison: Comparison | undefined;
  inspection: Inspection | undefined;
  #panes: { readonly entry: SceneEntry; readonly byId: Map<string, Pane> } | undefined;
  /** What the panes last worked on. */
  #computed: Desk | undefined;
  readonly #measuring = new SlowValue<Comparison>();
  #measured: { readonly scene: Scene; readonly at: number; readonly keys: readonly unknown[] } | undefined;
  readonly #inspector = new Inspector();
  #opening: SceneEntry | undefined;

  constructor(
    state: State,
    readonly clock: Clock,
  ) {
    this.store = new Store(state);
  }

  get state(): State {
    return this.store.state;
  }

  /** One for each algorithm on show. Those of algorithms no longer shown are dropped, with any work under way. */
  get panes(): Pane[] {
    const { desk } = this.state;
    const kept = this.#panes?.entry === desk.entry ? this.#panes.byId : undefined;
    const byId = new Map(algorithmsOn(desk).map((id) => [id, kept?.get(id) ?? paneFor(desk.scene)]));
    this.#panes = { entry: desk.entry, byId };
    return [...byId.values()];
  }

  /** The pane that the keys act on. */
  get pane(): Pane {
    const { desk } = this.state;
    return this.panes[algorithmsOn(desk).indexOf(desk.algorithm)]!;
  }

  /** The steps in the longest run on show, once all have been recorded. */
  get total(): number | undefined {
    if (this.#computed?.scene !== this.state.desk.scene) return undefined;
    const lengths = this.panes.map(({ stepper, refusal }) => (refusal ? 0 : (stepper.trace?.length ?? Number.NaN)));
    return Math.max(...lengths) || undefined;
  }

  /** Whether `work` has more to do. */
  get busy(): boolean {
    const behind = this.#computed?.scene !== this.state.desk.scene;
    return (
      behind ||
      this.#inspector.busy ||
      this.#measuring.progress !== undefined ||
      this.panes.some(({ progress }) => progress !== undefined)
    );
  }

  dispatch(action: Action): void {
    this.store.dispatch(action);
  }

  say(text: string, tone: Message['tone'] = 'plain'): void {
    this.dispatch({ type: 'message', message: { text, tone } });
  }

  /** Moves the view by so many of the canvas's pixels. */
  pan(by: Point): undefined {
    this.dispatch({ type: 'pan', by });
  }

  /** Brings the panes, each of this size, towards the state. It returns soon even if there is more to do. */
  work(size: Size): void {
    const { state, panes, mode } = this;
    const desk = { ...state.desk, scene: this.#sceneToDraw() };
    const { framing, layout, cursor, selected } = desk;
    const total = this.total;
    const position =
      desk.position !== null && desk.position < 0 && total ? Math.max(0, total + desk.position) : desk.position;
    const hurried = state.playing && stepsPerSecond(state, total ?? 0) > READABLE_STEPS_A_SECOND;
    // A pixel that is compared or inspected has just one sample.
    const exact = layout === 'difference' || cursor !== undefined;
    algorithmsOn(desk).forEach((algorithm, i) => {
      const request = {
        scene: desk.scene,
        algorithm,
        position,
        framing,
        hurried,
        exact,
        selected,
        overlay: state.overlay,
        size,
        mode,
      };
      panes[i]!.update(request, this.#deadline(WORK_MS / panes.length));
    });
    this.#computed = desk;
    this.inspection = this.#inspector.inspect(desk, this.pane, this.#deadline(WORK_MS / 2));
    for (const pane of panes) pane.handles = handleMarks(desk, pane === this.pane ? this.inspection : undefined);
    this.#measure(desk, size);
  }

  async open(entry: SceneEntry): Promise<void> {
    this.#opening = entry;
    if (entry === this.state.desk.entry) return;
    try {
      let desk = this.state.shelved.find((other) => other.entry === entry);
      if (!desk) {
        const loading = entry.load();
        // A scene that is ready opens before the next key is read.
        desk = deskOf(entry, loading instanceof Promise ? await loading : loading);
      }
      if (this.#opening === entry) this.dispatch({ type: 'open', desk });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.say(error.message, 'bad');
    }
  }

  #deadline(milliseconds: number): Deadline {
    const end = this.clock.now() + milliseconds;
    return () => this.clock.now() > end;
  }

  /** A slow frame is finished though the mesh has turned on, or it would never be seen. */
  #sceneToDraw(): Scene {
    const { scene } = this.state.desk;
    const last = this.#computed?.scene;
    const unfinished = this.panes.some(({ progress }) => progress !== undefined);
    return last && unfinished && isTurning(this.state) && onlyTurned(last, scene) ? last : scene;
  }

  #measure(desk: Desk, size: Size): void {
    if (desk.layout === 'single') {
      this.#measuring.cancel();
      this.comparison = this.#measured = undefined;
      return;
    }
    const now = (): number => this.clock.now();
    const keys = [desk.entry, desk.compared, size.columns, size.rows];
    const last = this.#measured && sameKeys(keys, this.#measured.keys) ? this.#measured : undefined;
    if (!last) this.comparison = undefined;
    if (this.panes.some(({ progress }) => progress !== undefined)) return;

    const turning = isTurning(this.state);
    const recent = last && turning && (this.#measuring.progress !== undefined || now() < last.at + REMEASURE_MS);
    this.#measured = recent ? last : { scene: desk.scene, at: now(), keys };
    const { scene } = this.#measured;
    const timing = { now, budget: turning ? 0 : TIMING_BUDGET_MS };
    const start = () => compareAlgorithms(scene, desk.compared, resolutionOf(size, this.mode), timing);
    this.comparison = this.#measuring.get([scene, ...keys], start, this.#deadline(WORK_MS / 4)) ?? this.comparison;
  }
}

function onlyTurned(before: Scene, after: Scene): boolean {
  if (before.kind !== 'mesh' || after.kind !== 'mesh' || before.mesh !== after.mesh) return false;
  return sameKeys(Object.values({ ...before.view, yaw: 0 }), Object.values({ ...after.view, yaw: 0 }));
}

/** The cursor, or else the handle that the arrow keys move. While stepping, that would only be in the way. */
function handleMarks(desk: Desk, inspection?: Inspection): CanvasMark[] {
  if (desk.cursor) {
    const marks = (inspection?.marks ?? []).filter(isCanvasMark);
    const [x, y] = desk.cursor;
    const isSmall = desk.scene.kind === 'mesh' && !desk.scene.pixels;
    if (isSmall) marks.push({ kind: 'region', ring: cornersOf([x - 2.5, y - 2.5, x + 2.5, y + 2.5]), role: 'focus' });
    // The inspection's own text in the pixel, where there is room for it, takes the place of the cross.
    return [
      { kind: 'label', at: desk.cursor, role: 'focus', text: '+' },
      { kind: 'pixel', at: desk.cursor, role: 'focus' },
      ...marks,
    ];
  }
  const at = desk.position === null ? selectedHandle(desk)?.at : undefined;
  return at ? [{ kind: 'label', at, role: 'ideal', text: '◆' }] : [];
}
