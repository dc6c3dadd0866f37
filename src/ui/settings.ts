import { algorithmOf } from '../algorithms/catalog.js';
import { FIGURE_OPTIONS } from '../algorithms/options.js';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import { METHOD_OPTIONS } from '../algorithms/visibility/method.js';
import { figureAlgorithmFor } from '../formats/scene-algorithms.js';
import { VIEW_OPTIONS } from '../pipeline/options.js';
import type { OptionSpec } from '../raster/option.js';
import { withFigure } from './editing.js';
import { withView } from './looking.js';
import { algorithmsOn, cycle, type Desk } from './state.js';

export interface Setting {
  readonly name: string;
  readonly value: string | number;
  readonly values: readonly (string | number)[];
  readonly help: string;
}

function settingsFrom(names: readonly string[], specs: object, options: object): Setting[] {
  return names.flatMap((name) => {
    const spec = (specs as Record<string, OptionSpec>)[name]!;
    const value = (options as Record<string, string | number>)[name]!;
    const values = spec.kind === 'choice' ? spec.values : spec.kind === 'number' ? spec.stops : undefined;
    return values ? [{ name, value, values, help: spec.help }] : [];
  });
}

/** The choices that make a difference to what is on the desk. */
export function settingsOf(desk: Desk): Setting[] {
  const { scene } = desk;
  if (scene.kind === 'mesh') {
    const read = algorithmsOn(desk).flatMap((id) => algorithmOf(visibilityFamily, id).options ?? []);
    const unread: string[] = METHOD_OPTIONS.filter((name) => !read.includes(name));
    return settingsFrom(
      Object.keys(VIEW_OPTIONS).filter((name) => !unread.includes(name)),
      VIEW_OPTIONS,
      scene.view,
    );
  }
  const names = algorithmsOn(desk).flatMap((id) => figureAlgorithmFor(scene, id).options);
  return settingsFrom([...new Set(names)], FIGURE_OPTIONS, scene.figure.options);
}

export const settingOf = (desk: Desk, name: string): Setting | undefined =>
  settingsOf(desk).find((setting) => setting.name === name);

export function cycleSetting(desk: Desk, { name, value, values }: Setting, by: number): Desk {
  const change = { [name]: cycle(values, value, by) };
  if (desk.scene.kind === 'mesh') return withView(desk, () => change);
  return withFigure(desk, { ...desk.scene.figure, options: { ...desk.scene.figure.options, ...change } });
}
