import { algorithmOf, FAMILIES, FIGURE_FAMILIES, familyOf, figureFamilyOf } from '../algorithms/catalog.js';
import { admit } from '../algorithms/limits.js';
import { DEFAULT_FIGURE_OPTIONS, FIGURE_OPTIONS } from '../algorithms/options.js';
import { isOnDisk } from '../formats/files.js';
import { parsePoints } from '../formats/points.js';
import type { FigureScene, Scene, SceneEntry } from '../formats/scene.js';
import { VIEW_OPTIONS } from '../pipeline/options.js';
import { InputError } from '../raster/input-error.js';
import { unknownName } from '../raster/suggest.js';
import { flagOf, type SceneFlags } from './flags.js';

export interface Opened {
  readonly entry: SceneEntry;
  /** With the flags applied. */
  readonly scene: Scene;
  /** Whether it is one of the scenes that come with the program. */
  readonly bundled: boolean;
}

const bundledScenes = async (): Promise<SceneEntry[]> => (await import('../formats/bundled.js')).bundledScenes();

/** Opens SCENE, FILE or FAMILY INPUT…, or the first model when there are no words. `commands` are more names to suggest. */
export async function openInput(
  words: readonly string[],
  flags: SceneFlags,
  commands: readonly string[] = [],
): Promise<Opened> {
  const { entry, bundled } = await findEntry(words, commands);
  return { entry, bundled, scene: withFlags(await entry.load(), flags) };
}

async function findEntry(words: readonly string[], commands: readonly string[]): Promise<Omit<Opened, 'scene'>> {
  const [first, ...rest] = words;
  const own = (scene: Scene, model = false) => ({
    entry: { id: first!, family: scene.family, title: scene.title, model, load: () => scene },
    bundled: false,
  });
  if (FIGURE_FAMILIES.some(({ id }) => id === first) && rest.length > 0) return own(typedScene(first!, rest.join(' ')));
  if (first === 'visibility' && rest.length > 0) {
    const { entry } = await findEntry(rest, []);
    if (entry.family !== first)
      throw new InputError(`visibility takes a model or a 3D scene, but ${rest[0]} is a ${entry.family} scene`);
    return own(await entry.load());
  }

  const scenes = await bundledScenes();
  const entry = scenes.find(({ id, family, model }) =>
    first === undefined ? model : id === first || family === first,
  );
  if (!entry && !isOnDisk(first!)) {
    if (/[./\\]/.test(first!)) throw new InputError(`${first}: no such file or folder`);
    const names = [...commands, ...FAMILIES.map(({ id }) => id), ...scenes.map(({ id }) => id)];
    throw unknownName(`${commands.length > 0 ? 'command, ' : ''}family, scene or file`, first!, names);
  }
  if (rest.length > 0) throw new InputError(`${first} is a whole input, so "${rest[0]}" cannot follow it`);
  if (entry) return { entry, bundled: true };
  const { scene, model } = await (await import('../formats/open-file.js')).openFile(first!);
  return own(scene, model);
}

function typedScene(family: string, text: string): FigureScene {
  return {
    kind: 'figure',
    family,
    title: `Your ${family}`,
    description: 'Press n to step through it, space to play it, or a for another algorithm.',
    algorithm: figureFamilyOf(family).defaultAlgorithm,
    figure: { polygons: [[parsePoints(text)]], options: DEFAULT_FIGURE_OPTIONS },
  };
}

function withFlags(scene: Scene, flags: SceneFlags): Scene {
  const given = (specs: object): string[] => Object.keys(specs).filter((name) => flags[name] !== undefined);
  const [own, foreign] = scene.kind === 'mesh' ? [VIEW_OPTIONS, FIGURE_OPTIONS] : [FIGURE_OPTIONS, VIEW_OPTIONS];
  const [stray] = given(foreign).filter((name) => !(name in own));
  if (stray) throw new InputError(`${flagOf(stray)} does not apply to a ${scene.family} scene`);

  const changes = Object.fromEntries(given(own).map((name) => [name, flags[name]]));
  const algorithm = algorithmOf(familyOf(scene.family), flags.algorithm ?? scene.algorithm).id;
  if (scene.kind === 'mesh') return { ...scene, algorithm, view: { ...scene.view, ...changes } };
  const figure = { ...scene.figure, options: { ...scene.figure.options, ...changes } };
  return { ...scene, algorithm, figure: admit(figureFamilyOf(scene.family), figure) };
}
