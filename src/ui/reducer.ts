import { familyOf } from '../algorithms/catalog.js';
import { clamp, type Point } from '../raster/geometry.js';
import { InputError } from '../raster/input-error.js';
import type { Position } from '../views/stepper.js';
import { movePoint, selectPoint } from './editing.js';
import { orbit, pan, resetView, zoom } from './looking.js';
import { stepFrom, tick, togglePlay } from './playing.js';
import { cycle, cycleSetting, settingOf } from './settings.js';
import type { Desk, Message, State } from './state.js';

export type Action =
  | { type: 'open'; desk: Desk }
  | { type: 'algorithm' | 'speed' | 'zoom' | 'select'; by: number }
  | { type: 'step'; by: number; total: number | undefined }
  | { type: 'seek'; position: Position }
  | { type: 'tick'; seconds: number; total: number | undefined }
  | { type: 'play' | 'overlay' | 'reset-view' }
  | { type: 'move' | 'orbit' | 'pan'; by: Point }
  | { type: 'setting'; name: string; by: number }
  | { type: 'dialog'; dialog: State['dialog'] }
  | { type: 'message'; message: Message | undefined };

/** Meshes are large, so only this many of the user's models stay in memory. */
const MOST_MODELS_SHELVED = 3;

/** A change that the algorithms would refuse is not made, and the reason is shown. */
export function reduce(state: State, action: Action): State {
  try {
    return apply(state, action);
  } catch (error) {
    if (error instanceof InputError) return { ...state, message: { text: error.message, tone: 'bad' } };
    throw error;
  }
}

function apply(state: State, action: Action): State {
  const { desk } = state;
  switch (action.type) {
    case 'open':
      return { ...state, desk: action.desk, shelved: shelve(state, action.desk), playing: false };
    case 'algorithm': {
      const ids = familyOf(desk.scene.family).algorithms.map(({ id }) => id);
      return { ...state, desk: { ...desk, algorithm: cycle(ids, desk.algorithm, action.by) } };
    }
    case 'step':
      return seek(state, stepFrom(desk.position, action.by, action.total));
    case 'seek':
      return seek(state, action.position);
    case 'tick':
      return tick(state, action.seconds, action.total);
    case 'play':
      return togglePlay(state);
    case 'speed': {
      const speed = clamp(state.speed * 2 ** action.by, 1 / 1024, 64);
      return say({ ...state, speed }, `Speed ${speed < 1 ? `1/${1 / speed}` : `${speed}×`}`);
    }
    case 'overlay':
      return { ...state, overlay: !state.overlay };
    case 'select':
      return { ...state, desk: selectPoint(desk, action.by) };
    case 'move':
      return { ...state, desk: movePoint(desk, action.by) };
    case 'orbit':
      return { ...state, desk: orbit(desk, action.by) };
    case 'pan':
      return { ...state, desk: pan(desk, action.by) };
    case 'zoom':
      return { ...state, desk: zoom(desk, action.by) };
    case 'reset-view':
      return { ...state, desk: resetView(desk) };
    case 'setting': {
      const setting = settingOf(desk, action.name);
      if (!setting) return say(state, `The ${action.name} setting makes no difference to ${desk.algorithm}.`);
      const changed = cycleSetting(desk, setting, action.by);
      return say(
        { ...state, desk: changed },
        `${setting.name} ${settingOf(changed, action.name)?.value} (${setting.help})`,
      );
    }
    case 'dialog':
      return { ...state, dialog: action.dialog };
    case 'message':
      return state.message === action.message ? state : { ...state, message: action.message };
  }
}

const say = (state: State, text: string): State => ({ ...state, message: { text, tone: 'plain' } });

/** A mesh that has been stepped stays still afterwards, so that the finished frame can be studied. */
const seek = (state: State, position: Position): State => ({
  ...state,
  playing: false,
  spinning: state.spinning && (state.desk.scene.kind !== 'mesh' || position === null),
  desk: { ...state.desk, position },
});

function shelve({ desk, shelved }: State, opened: Desk): Desk[] {
  let models = 0;
  return [desk, ...shelved].filter(
    ({ entry }) => entry !== opened.entry && (!entry.model || ++models <= MOST_MODELS_SHELVED),
  );
}
