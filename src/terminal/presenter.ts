import { ByteWriter } from './byte-writer.js';
import { CellGrid, SPACE } from './cell-grid.js';
import { WIDE_TAIL } from './glyph.js';
import { Pen } from './pen.js';

const BEGIN_FRAME = '\x1b[?2026h';
const END_FRAME = '\x1b[?2026l';
/** No cell holds this glyph, so a cell set to it is always sent. */
const UNKNOWN = 0xffffffff;
/** The first of 32. */
const BLOCK_ELEMENTS = 0x2580;

/** Turns each grid into the bytes that change the last one into it. Line wrapping must be off. */
export class Presenter {
  /** How many cells the last frame changed. */
  cellsChanged = 0;
  readonly #out = new ByteWriter();
  readonly #pen = new Pen(this.#out);
  #shown = new CellGrid({ columns: 0, rows: 0 });

  /** The screen was disturbed: the next frame sends every cell. */
  forget(): void {
    this.#shown.glyphs.fill(UNKNOWN);
  }

  /** One synchronized update, or nothing when no cell changed. */
  frame(grid: CellGrid): Uint8Array | undefined {
    if (grid.columns !== this.#shown.columns || grid.rows !== this.#shown.rows) {
      this.#shown = new CellGrid(grid);
      this.forget();
    }
    const out = this.#out;
    this.cellsChanged = 0;
    out.ascii(BEGIN_FRAME);
    for (let row = 0; row < grid.rows; row++) this.#sendRow(grid, row);
    if (this.cellsChanged === 0) {
      out.length = 0;
      return undefined;
    }
    this.#shown.copyFrom(grid);
    out.reserve();
    this.#pen.reset();
    out.ascii(END_FRAME);
    return out.take();
  }

  #sendRow(grid: CellGrid, row: number): void {
    const { glyphs, foregrounds, backgrounds, attributes, columns } = grid;
    const shown = this.#shown;
    const out = this.#out;
    this.#wipeOverhang(grid, row);
    let cursor = -1;
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (
        glyphs[cell] === WIDE_TAIL ||
        (glyphs[cell] === shown.glyphs[cell] &&
          foregrounds[cell] === shown.foregrounds[cell] &&
          backgrounds[cell] === shown.backgrounds[cell] &&
          attributes[cell] === shown.attributes[cell])
      ) {
        continue;
      }
      out.reserve();
      if (column !== cursor) this.#move(row, column, cursor);
      this.#pen.dip(grid, cell);
      out.glyph(glyphs[cell]!);
      this.cellsChanged++;
      // Terminals disagree about the width of wide characters, so the next cell is addressed afresh.
      cursor = glyphs[cell + 1] === WIDE_TAIL ? -1 : column + 1;
    }
  }

  /** In xterm a block glyph spills a sliver into the cells beside it, which stays when the block is erased. */
  #wipeOverhang({ glyphs, columns }: CellGrid, row: number): void {
    const shown = this.#shown.glyphs;
    for (let cell = row * columns + 1; cell < (row + 1) * columns - 1; cell++) {
      if (glyphs[cell] !== SPACE || shown[cell]! >> 5 !== BLOCK_ELEMENTS >> 5) continue;
      if (shown[cell - 1] === SPACE) shown[cell - 1] = UNKNOWN;
      if (shown[cell + 1] === SPACE) shown[cell + 1] = UNKNOWN;
    }
  }

  #move(row: number, column: number, cursor: number): void {
    const out = this.#out;
    out.ascii('\x1b[');
    if (cursor >= 0) {
      if (column - cursor > 1) out.number(column - cursor);
      out.ascii('C');
    } else {
      out.number(row + 1);
      out.ascii(';');
      out.number(column + 1);
      out.ascii('H');
    }
  }
}
