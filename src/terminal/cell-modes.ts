import { blue, type Color, green, red, TRANSPARENT } from '../raster/color.js';
import type { Framebuffer } from '../raster/framebuffer.js';
import { type CellGrid, DEFAULT_COLOR, type Rect, SPACE } from './cell-grid.js';

/** A way to show pixels in cells. */
export interface CellMode {
  /** The pixels in one cell. */
  readonly across: number;
  readonly down: number;
  /** A cell's width over its height. */
  readonly cellAspect: number;
  /** Whether fine lines may be drawn in braille over cells of one colour. */
  readonly hairlines: boolean;
  /** Fills `rect` from a picture that is `across` and `down` times its size. */
  blit(picture: Framebuffer, grid: CellGrid, rect: Rect): void;
}

const [UPPER_HALF, LOWER_HALF] = [0x2580, 0x2584];

export const HALF_BLOCKS: CellMode = {
  across: 1,
  down: 2,
  cellAspect: 0.5,
  hairlines: true,
  blit({ pixels, width }, grid, rect) {
    for (let row = 0; row < rect.rows; row++) {
      let cell = (rect.top + row) * grid.columns + rect.left;
      for (let at = 2 * row * width, end = at + rect.columns; at < end; at++, cell++) {
        const upper = pixels[at]!;
        const lower = pixels[at + width]!;
        // Many fonts leave a seam above the upper half block, so it is used only over transparency.
        const flipped = lower === TRANSPARENT && upper !== lower;
        grid.glyphs[cell] = upper === lower ? SPACE : flipped ? UPPER_HALF : LOWER_HALF;
        grid.foregrounds[cell] = upper === lower ? DEFAULT_COLOR : flipped ? upper : lower;
        grid.backgrounds[cell] = flipped ? lower : upper;
        grid.attributes[cell] = 0;
      }
    }
  },
};

const RAMP = ' .:-=+*#%@';
/** Anything this dark is the background. */
const FLOOR = 40;

const lightness = (color: Color): number =>
  color === TRANSPARENT ? 0 : 0.2126 * red(color) + 0.7152 * green(color) + 0.0722 * blue(color);

/** Characters of rising weight, which need no colour. */
export const SHADED_TEXT: CellMode = {
  across: 1,
  down: 2,
  cellAspect: 0.5,
  hairlines: false,
  blit(picture, grid, rect) {
    for (let row = 0; row < rect.rows; row++) {
      for (let column = 0; column < rect.columns; column++) {
        const level = (lightness(picture.get(column, 2 * row)) + lightness(picture.get(column, 2 * row + 1))) / 2;
        const weight = Math.ceil((Math.max(0, level - FLOOR) / (255 - FLOOR)) * (RAMP.length - 1));
        grid.write(rect.left + column, rect.top + row, RAMP[weight] ?? '@', { background: DEFAULT_COLOR });
      }
    }
  },
};

export const pixelAspectOf = ({ across, down, cellAspect }: CellMode): number => (cellAspect * down) / across;
