import { algorithmOf } from '../algorithms/catalog.js';
import { FIGURE_OPTIONS } from '../algorithms/options.js';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import { METHOD_OPTIONS } from '../algorithms/visibility/method.js';
import type { FigureScene } from '../formats/scene.js';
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

function makesADifference(desk: Desk, name: string): boolean {
  const { scene } = desk;
  if (scene.kind === 'figure') return figureOptionsOn(desk, scene).includes(name);
  const option = METHOD_OPTIONS.find((other) => other === name);
  return option
    ? algorithmsOn(desk).some((id) => algorithmOf(visibilityFamily, id).options?.includes(option))
    : name in VIEW_OPTIONS;
}

const figureOptionsOn = (desk: Desk, scene: FigureScene): string[] =>
  algorithmsOn(desk).flatMap((id) => figureAlgorithmFor(scene, id).options);

/** The key hints ask for some on every frame, so this builds no other. */
export function settingOf(desk: Desk, name: string): Setting | undefined {
  if (!makesADifference(desk, name)) return undefined;
  const { scene } = desk;
  const [specs, options]: [object, object] =
    scene.kind === 'mesh' ? [VIEW_OPTIONS, scene.view] : [FIGURE_OPTIONS, scene.figure.options];
  const spec = (specs as Record<string, OptionSpec>)[name]!;
  const value = (options as Record<string, string | number>)[name]!;
  const values = spec.kind === 'choice' ? spec.values : spec.kind === 'number' ? spec.stops : undefined;
  return values && { name, value, values, help: spec.help };
}

/** The choices that make a difference to what is on the desk. */
export function settingsOf(desk: Desk): Setting[] {
  const { scene } = desk;
  const names = scene.kind === 'mesh' ? Object.keys(VIEW_OPTIONS) : [...new Set(figureOptionsOn(desk, scene))];
  return names.flatMap((name) => settingOf(desk, name) ?? []);
}

export function cycleSetting(desk: Desk, { name, value, values }: Setting, by: number): Desk {
  const change = { [name]: cycle(values, value, by) };
  if (desk.scene.kind === 'mesh') return withView(desk, () => change);
  return withFigure(desk, { ...desk.scene.figure, options: { ...desk.scene.figure.options, ...change } });
}
