import { algorithmOf, figureFamilyOf } from '../algorithms/catalog.js';
import { FIGURE_OPTIONS } from '../algorithms/options.js';
import { VIEW_OPTIONS } from '../pipeline/options.js';
import type { OptionSpec } from '../raster/option.js';
import { withFigure } from './editing.js';
import { withView } from './looking.js';
import type { Desk } from './state.js';

export interface Setting {
  readonly name: string;
  readonly value: string | number;
  readonly values: readonly (string | number)[];
  readonly help: string;
}

function choices(names: readonly string[], specs: object, options: object): Setting[] {
  return names.flatMap((name) => {
    const spec = (specs as Record<string, OptionSpec>)[name]!;
    const value = (options as Record<string, string | number>)[name]!;
    return spec.kind === 'choice' ? [{ name, value, values: spec.values, help: spec.help }] : [];
  });
}

/** The choices that make a difference to what is on the desk. */
export function settingsOf({ scene, algorithm }: Desk): Setting[] {
  if (scene.kind === 'mesh') return choices(Object.keys(VIEW_OPTIONS), VIEW_OPTIONS, scene.view);
  return choices(algorithmOf(figureFamilyOf(scene.family), algorithm).options, FIGURE_OPTIONS, scene.figure.options);
}

export const settingOf = (desk: Desk, name: string): Setting | undefined =>
  settingsOf(desk).find((setting) => setting.name === name);

export const cycle = <Item>(items: readonly Item[], item: Item, by: number): Item =>
  items.at((items.indexOf(item) + by) % items.length)!;

export function cycleSetting(desk: Desk, { name, value, values }: Setting, by: number): Desk {
  const change = { [name]: cycle(values, value, by) };
  if (desk.scene.kind === 'mesh') return withView(desk, () => change);
  return withFigure(desk, { ...desk.scene.figure, options: { ...desk.scene.figure.options, ...change } });
}
