import type { Point } from '../raster/geometry.js';
import type { Action } from './reducer.js';
import { cycle, settingOf } from './settings.js';
import { isFigure, isLive, isMesh, type State } from './state.js';
import { TABS, tabOf } from './tabs.js';
import type { Workbench } from './workbench.js';

export interface Binding {
  readonly keys: readonly string[];
  /** How help writes the keys. */
  readonly label: string;
  readonly help: string;
  /** Where the binding applies; everywhere when absent. */
  readonly when?: (state: State) => boolean;
  /** The key and a word or two for the bottom line, where it belongs there. */
  readonly hint?: (state: State) => readonly [key: string, text: string] | undefined;
  /** `which` is the place in `keys` of the key pressed. */
  run(bench: Workbench, which: number): Action | 'quit' | undefined;
}

const ARROWS = ['left', 'right', 'up', 'down'];
const DIRECTIONS: readonly Point[] = [
  [-1, 0],
  [1, 0],
  [0, 1],
  [0, -1],
];
const ORBIT_DEGREES = 7.5;
const PAN_COLUMNS = 8;

const scaled = ([x, y]: Point, across: number, up = across): Point => [x * across, y * up];
/** For a pair of keys, the first goes forwards and the second back. */
const way = (which: number): number => (which % 2 === 0 ? 1 : -1);

function openTab(bench: Workbench, which: number): undefined {
  const tab = TABS[which]!;
  const { desk, shelved, entries } = bench.state;
  void bench.open(
    [desk, ...shelved].map(({ entry }) => entry).find(tab.holds) ?? entries.find(tab.holds) ?? desk.entry,
  );
}

function openNeighbour(bench: Workbench, which: number): undefined {
  const { desk, entries } = bench.state;
  void bench.open(cycle(entries.filter(tabOf(desk.entry).holds), desk.entry, way(which)));
}

const setting = (key: string, name: string, help: string): Binding => ({
  keys: [key, key.toUpperCase()],
  label: key,
  help,
  hint({ desk }) {
    const value = settingOf(desk, name)?.value;
    return value === undefined ? undefined : [key, `${name} ${value}`];
  },
  run: (_, which) => ({ type: 'setting', name, by: way(which) }),
});

/** Every key of the app. The help screen and the bottom line are built from this. */
export const KEYMAP: Readonly<Record<string, readonly Binding[]>> = {
  Choose: [
    { keys: TABS.map(({ key }) => key), label: '1–7', help: 'family', run: openTab },
    {
      keys: ['a', 'A'],
      label: 'a A',
      help: 'next, previous algorithm',
      hint: ({ desk }) => (desk.entry.model ? undefined : ['a', 'algorithm']),
      run: (_, which) => ({ type: 'algorithm', by: way(which) }),
    },
    {
      keys: ['s', 'S'],
      label: 's S',
      help: 'next, previous scene',
      hint: ({ desk }) => ['s', desk.entry.model ? 'model' : 'scene'],
      run: openNeighbour,
    },
  ],
  Step: [
    {
      keys: ['n', 'p'],
      label: 'n p',
      help: 'next, previous step',
      hint: (state) => (state.desk.entry.model && isLive(state) ? undefined : ['n/p', 'step']),
      run: ({ total }, which) => ({ type: 'step', by: way(which), total }),
    },
    {
      keys: ['N', 'P', 'pagedown', 'pageup'],
      label: 'N P',
      help: 'a twentieth of the steps',
      run: ({ total }, which) => ({ type: 'step', by: way(which) * Math.max(2, Math.round((total ?? 0) / 20)), total }),
    },
    {
      keys: ['g', 'G', 'home', 'end'],
      label: 'g G',
      help: 'first step, whole picture',
      hint: (state) => (isMesh(state) && !isLive(state) ? ['G', 'finish'] : undefined),
      run: (_, which) => ({ type: 'seek', position: way(which) > 0 ? 0 : null }),
    },
    {
      keys: ['space'],
      label: 'space',
      help: 'play or pause',
      hint: (state) => [
        'space',
        (isLive(state) ? state.spinning : state.playing) ? 'pause' : isLive(state) ? 'turn' : 'play',
      ],
      run: () => ({ type: 'play' }),
    },
    { keys: [']', '['], label: '[ ]', help: 'slower, faster', run: (_, which) => ({ type: 'speed', by: way(which) }) },
  ],
  Look: [
    {
      keys: ['o'],
      label: 'o',
      help: 'overlay',
      hint: (state) => (isLive(state) ? undefined : ['o', 'overlay']),
      run: () => ({ type: 'overlay' }),
    },
    {
      keys: ARROWS,
      label: 'arrows',
      help: 'orbit a mesh',
      when: isMesh,
      hint: () => ['arrows', 'orbit'],
      run: (_, which) => ({ type: 'orbit', by: scaled(DIRECTIONS[which]!, ORBIT_DEGREES, -ORBIT_DEGREES) }),
    },
    {
      keys: ['+', '-', '=', '_'],
      label: '+ -',
      help: 'zoom in, out',
      hint: (state) => (isMesh(state) ? ['+/-', 'zoom'] : undefined),
      run: (_, which) => ({ type: 'zoom', by: way(which) }),
    },
    {
      keys: ARROWS.map((arrow) => `shift+${arrow}`),
      label: 'arrows',
      help: 'with shift: pan',
      run: ({ pane }, which) => ({
        type: 'pan',
        by: scaled(DIRECTIONS[which]!, PAN_COLUMNS / (pane.viewport?.scale ?? 1)),
      }),
    },
    { keys: ['0'], label: '0', help: 'reset the view', run: () => ({ type: 'reset-view' }) },
  ],
  Edit: [
    {
      keys: ARROWS,
      label: 'arrows',
      help: 'move the point ◆',
      when: isFigure,
      hint: () => ['arrows', 'move ◆'],
      run: (_, which) => ({ type: 'move', by: DIRECTIONS[which]! }),
    },
    {
      keys: ['tab', 'shift+tab'],
      label: 'tab',
      help: 'pick the next point',
      when: isFigure,
      hint: () => ['tab', 'next point'],
      run: (_, which) => ({ type: 'select', by: way(which) }),
    },
  ],
  Settings: [
    setting('t', 'ties', 'ties of a line'),
    setting('f', 'sign', 'flip the sign of d'),
    setting('r', 'rule', 'fill rule'),
    setting('h', 'shading', 'shading'),
    setting('m', 'mode', 'solid or wireframe'),
    setting('b', 'buffer', 'depth and other buffers'),
    setting('k', 'cull', 'back-face culling'),
  ],
  Leave: [
    { keys: ['?'], label: '?', help: 'this help', run: () => ({ type: 'dialog', dialog: { kind: 'help', page: 0 } }) },
    { keys: ['q', 'ctrl+c'], label: 'q', help: 'quit', run: () => 'quit' },
  ],
};

const BINDINGS = Object.values(KEYMAP).flat();

export const bindingsIn = (state: State): Binding[] => BINDINGS.filter(({ when }) => when?.(state) ?? true);
