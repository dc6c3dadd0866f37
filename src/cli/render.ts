import { extname } from 'node:path';
import { writeAtomically } from '../formats/files.js';
import type { Scene } from '../formats/scene.js';
import { InputError } from '../raster/input-error.js';
import { adapt } from '../terminal/adapt.js';
import { cellModeOf, HALF_BLOCKS } from '../terminal/cell-modes.js';
import { type Display, type DisplayOptions, detectDisplay, sizeOf } from '../terminal/display.js';
import { toAnsi, toText } from '../terminal/grid-text.js';
import { Studio } from '../views/studio.js';
import type { Dimensions, SceneFlags } from './flags.js';
import { openScene } from './input.js';
import { type Io, print, toJson } from './io.js';
import { renderJson, renderStats } from './render-data.js';

type Format = 'ansi' | 'text' | 'png' | 'json' | 'stats';

export interface RenderFlags extends SceneFlags, Partial<DisplayOptions> {
  readonly format?: Format;
  readonly output?: string;
  readonly size?: Dimensions;
  readonly pixels?: Dimensions;
  readonly step?: number;
  readonly frames?: number;
  readonly overlay: boolean;
}

const FORMATS_BY_EXTENSION: Readonly<Record<string, Format>> = { '.txt': 'text', '.png': 'png', '.json': 'json' };
const PNG_PIXELS: Dimensions = [800, 600];

export async function render(words: readonly string[], flags: RenderFlags, io: Io): Promise<void> {
  await renderScene(await openScene(words, flags, io), flags, io);
}

export async function renderScene(scene: Scene, flags: RenderFlags, io: Io): Promise<void> {
  const format = flags.format ?? FORMATS_BY_EXTENSION[extname(flags.output ?? '').toLowerCase()] ?? 'ansi';
  if (flags.frames && scene.kind !== 'mesh' && format !== 'stats')
    throw new InputError('--frames turns a model, and this scene is flat');
  const detected = detectDisplay(io.env, flags);
  const display: Display =
    format === 'text' ? { ...detected, glyphs: flags.glyphs ?? 'ascii', color: 'none' } : detected;
  // Pixels that never become cells are square.
  const mode = format === 'ansi' || format === 'text' || flags.glyphs ? cellModeOf(display) : HALF_BLOCKS;
  const screen = sizeOf(io.stdout, io.env);
  // One row is left for the prompt.
  const [columns, rows] = flags.size ?? [screen.columns, Math.max(1, screen.rows - (io.stdout.isTTY ? 1 : 0))];
  const [width, height] =
    flags.pixels ?? (format === 'png' && !flags.size ? PNG_PIXELS : [columns * mode.across, rows * mode.down]);
  const studio = new Studio(scene, {
    width,
    height,
    mode,
    overlay: flags.overlay,
    position: flags.step ? flags.step - 1 : null,
  });
  const frames = flags.frames ?? 1;

  if (format === 'png') {
    if (frames > 1) throw new InputError('a PNG holds one frame, so --frames does not apply');
    if (!flags.output && io.stdout.isTTY)
      throw new InputError('a PNG would garble the terminal; give --output FILE or redirect it');
    const png = (await import('../formats/png.js')).encodePng(studio.picture(0));
    if (flags.output) writeAtomically(flags.output, png);
    else io.stdout.write(png);
    return;
  }

  function* pieces(): Generator<string> {
    if (format === 'stats') {
      yield `${toJson(renderStats(studio, frames))}\n`;
      return;
    }
    for (let frame = 0; frame < frames; frame++) {
      if (format === 'json') yield* renderJson(studio, frame / frames);
      else yield (format === 'text' ? toText : toAnsi)(adapt(studio.cells(frame / frames), display));
      yield '\n';
    }
  }
  if (flags.output) writeAtomically(flags.output, pieces());
  else await print(io, pieces());
}
