import { figureFamilyOf } from '../algorithms/catalog.js';
import type { Scene, SceneEntry } from '../formats/scene.js';
import type { Position } from '../views/stepper.js';
import { type Framing, framingOf } from '../views/viewport.js';

/** One scene as the user has left it. */
export interface Desk {
  readonly entry: SceneEntry;
  readonly scene: Scene;
  /** The scene as it was opened. */
  readonly original: Scene;
  readonly algorithm: string;
  readonly position: Position;
  /** Which of a figure's points the arrow keys move. */
  readonly selected: number;
  readonly framing: Framing | undefined;
}

export interface Message {
  readonly text: string;
  readonly tone: 'plain' | 'good' | 'bad';
}

export interface State {
  readonly entries: readonly SceneEntry[];
  readonly desk: Desk;
  /** The other scenes visited, the latest first, so that going back finds them as they were. */
  readonly shelved: readonly Desk[];
  /** Whether steps are advancing by themselves. */
  readonly playing: boolean;
  /** The part of a step that has passed while playing. */
  readonly carry: number;
  /** Whether a mesh turns while it is not being stepped. */
  readonly spinning: boolean;
  readonly speed: number;
  readonly overlay: boolean;
  readonly dialog: { readonly kind: 'help'; readonly page: number } | undefined;
  /** Shown until the next key. */
  readonly message: Message | undefined;
}

export const fittedFraming = (scene: Scene): Framing | undefined =>
  scene.kind === 'figure' ? framingOf(figureFamilyOf(scene.family).extent(scene.figure)) : undefined;

export function deskOf(entry: SceneEntry, scene: Scene): Desk {
  const { algorithm } = scene;
  return { entry, scene, original: scene, algorithm, position: null, selected: 1, framing: fittedFraming(scene) };
}

export function initialState(entries: readonly SceneEntry[], entry: SceneEntry, scene: Scene): State {
  return {
    entries,
    desk: deskOf(entry, scene),
    shelved: [],
    playing: false,
    carry: 0,
    spinning: true,
    speed: 1,
    overlay: true,
    dialog: undefined,
    message: undefined,
  };
}

export const isFigure = ({ desk }: State): boolean => desk.scene.kind === 'figure';
export const isMesh = ({ desk }: State): boolean => desk.scene.kind === 'mesh';
/** A mesh seen whole, not step by step. */
export const isLive = (state: State): boolean => isMesh(state) && state.desk.position === null;
export const isTurning = (state: State): boolean => isLive(state) && state.spinning;
