import { textOf } from './glyph.js';

const encoder = new TextEncoder();
/** The most that one cell can add: a move, a full style and a glyph. */
const CELL_BYTES = 128;

/** Builds terminal output in one reused buffer. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(1 << 16);

  /** Call before each cell, or other piece of up to `count` bytes. */
  reserve(count = CELL_BYTES): void {
    if (this.length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  byte(value: number): void {
    this.#bytes[this.length++] = value;
  }

  ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.byte(text.charCodeAt(i));
  }

  number(value: number): void {
    if (value >= 10) this.number((value / 10) | 0);
    this.byte(48 + (value % 10));
  }

  glyph(glyph: number): void {
    if (glyph < 0x80) {
      this.byte(glyph);
    } else if (glyph >= 0x800 && glyph < 0xd800) {
      this.byte(0xe0 | (glyph >> 12));
      this.byte(0x80 | ((glyph >> 6) & 63));
      this.byte(0x80 | (glyph & 63));
    } else {
      const text = textOf(glyph);
      this.reserve(3 * text.length + CELL_BYTES);
      this.length += encoder.encodeInto(text, this.#bytes.subarray(this.length)).written;
    }
  }

  /** A copy of what was written; the writer starts again. */
  take(): Uint8Array {
    const bytes = this.#bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}
