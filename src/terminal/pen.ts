import { blue, green, red } from '../raster/color.js';
import type { ByteWriter } from './byte-writer.js';
import {
  BOLD,
  type CellGrid,
  DEFAULT_COLOR,
  DIM,
  INVERSE,
  ITALIC,
  PALETTE,
  SPACE,
  STRIKETHROUGH,
  UNDERLINE,
} from './cell-grid.js';

/** Each attribute with the SGR codes that turn it on and off. */
export const ATTRIBUTE_CODES: readonly (readonly [attribute: number, on: number, off: number])[] = [
  [BOLD, 1, 22],
  [DIM, 2, 22],
  [ITALIC, 3, 23],
  [UNDERLINE, 4, 24],
  [INVERSE, 7, 27],
  [STRIKETHROUGH, 9, 29],
];

const [FOREGROUND, BACKGROUND] = [30, 40];
const SEMICOLON = 59;

/** Knows the terminal's current style, and writes only what must change. */
export class Pen {
  #foreground = DEFAULT_COLOR;
  #background = DEFAULT_COLOR;
  #attributes = 0;

  constructor(private readonly out: ByteWriter) {}

  /** Takes up the style of a cell. */
  dip(grid: CellGrid, cell: number): void {
    const attributes = grid.attributes[cell]!;
    const background = grid.backgrounds[cell]!;
    // A plain space shows no foreground, so any will do.
    const foreground = attributes === 0 && grid.glyphs[cell] === SPACE ? this.#foreground : grid.foregrounds[cell]!;
    if (foreground === this.#foreground && background === this.#background && attributes === this.#attributes) return;

    const { out } = this;
    out.ascii('\x1b[');
    if (attributes !== this.#attributes) this.#setAttributes(attributes);
    if (foreground !== this.#foreground) this.#color(FOREGROUND, foreground);
    if (background !== this.#background) this.#color(BACKGROUND, background);
    out.length--;
    out.ascii('m');
    this.#foreground = foreground;
    this.#background = background;
  }

  reset(): void {
    if (this.#foreground === DEFAULT_COLOR && this.#background === DEFAULT_COLOR && this.#attributes === 0) return;
    this.out.ascii('\x1b[0m');
    this.#forget();
  }

  #forget(): void {
    this.#foreground = this.#background = DEFAULT_COLOR;
    this.#attributes = 0;
  }

  #setAttributes(attributes: number): void {
    if (this.#attributes & ~attributes) {
      this.#code(0);
      this.#forget();
    }
    for (const [attribute, on] of ATTRIBUTE_CODES) if (attributes & ~this.#attributes & attribute) this.#code(on);
    this.#attributes = attributes;
  }

  #color(layer: number, color: number): void {
    if (color === DEFAULT_COLOR) {
      this.#code(layer + 9);
    } else if (color < PALETTE) {
      this.#code(layer + 8);
      this.#code(2);
      this.#code(red(color));
      this.#code(green(color));
      this.#code(blue(color));
    } else if (color < PALETTE + 16) {
      this.#code(layer + (color & 7) + (color & 8 ? 60 : 0));
    } else {
      this.#code(layer + 8);
      this.#code(5);
      this.#code(color - PALETTE);
    }
  }

  #code(code: number): void {
    this.out.number(code);
    this.out.byte(SEMICOLON);
  }
}
