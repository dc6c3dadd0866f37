import { InputError } from '../../raster/input-error.js';
import { decodeNarrow, narrowText } from '../text.js';

const [LF, CR, BLANK, HASH, PLUS, MINUS, DOT, ZERO, BACKSLASH] = [10, 13, 32, 35, 43, 45, 46, 48, 92];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LONGEST_WORD = 256;

/** Reads words and numbers from lines of text without making a string of the whole, which may be very large. */
export class Scanner {
  readonly bytes: Uint8Array;
  offset = 0;
  line = 1;
  readonly #name: string;

  constructor(bytes: Uint8Array, name: string) {
    this.bytes = narrowText(bytes);
    this.#name = name;
  }

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  error(cause: string, line = this.line): InputError {
    return new InputError(`${this.#name}:${line}: ${cause}`);
  }

  /** Skips blanks, and says whether the line holds more. A backslash continues a line, and "#" ends it. */
  hasWord(): boolean {
    const { bytes } = this;
    for (; this.offset < bytes.length; this.offset++) {
      const byte = bytes[this.offset]!;
      if (byte === LF || byte === CR || byte === HASH) return false;
      if (byte > BLANK && !(byte === BACKSLASH && this.#continues())) return true;
    }
    return false;
  }

  nextLine(): void {
    const { bytes } = this;
    let at = this.offset;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.offset = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    this.line++;
  }

  /** Steps over `byte` if it comes next. */
  takes(byte: number): boolean {
    if (this.bytes[this.offset] !== byte) return false;
    this.offset++;
    return true;
  }

  /** The next word, or "" at the end of the line. */
  word(): string {
    if (!this.hasWord()) return '';
    const { bytes, offset: start } = this;
    let end = start;
    while (end < bytes.length && bytes[end]! > BLANK) end++;
    this.offset = end;
    if (end - start === 1) return String.fromCharCode(bytes[start]!);
    return decodeNarrow(bytes.subarray(start, Math.min(end, start + LONGEST_WORD)));
  }

  /** Reads digits with an optional sign, or returns NaN and stays where it was. */
  integer(): number {
    const { bytes } = this;
    const sign = bytes[this.offset] === MINUS ? -1 : 1;
    const start = this.offset + (sign < 0 || bytes[this.offset] === PLUS ? 1 : 0);
    let value = 0;
    let at = start;
    for (; at < bytes.length && bytes[at]! >= ZERO && bytes[at]! <= ZERO + 9; at++)
      value = value * 10 + bytes[at]! - ZERO;
    if (at === start) return Number.NaN;
    this.offset = at;
    return sign * value;
  }

  /** The next word as a finite number. `what` names it in an error. */
  number(what: string): number {
    if (!this.hasWord()) throw this.error(`${what} is missing`);
    const { bytes } = this;
    const sign = bytes[this.offset] === MINUS ? -1 : 1;
    let at = this.offset + (sign < 0 || bytes[this.offset] === PLUS ? 1 : 0);
    let digits = 0;
    let point = -1;
    let value = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === DOT && point < 0) point = digits;
      else if (byte < ZERO || byte > ZERO + 9) break;
      else {
        value = value * 10 + byte - ZERO;
        digits++;
      }
    }
    // Up to 15 digits, one division gives the correctly rounded value.
    if (digits > 0 && digits <= 15 && (at === bytes.length || bytes[at]! <= BLANK)) {
      this.offset = at;
      return (sign * value) / POWERS_OF_TEN[point < 0 ? 0 : digits - point]!;
    }
    return this.#unusualNumber(what);
  }

  #unusualNumber(what: string): number {
    const start = this.offset;
    const word = this.word().split(/[#\\]/)[0]!;
    if (!DECIMAL.test(word) || !Number.isFinite(Number(word))) {
      throw this.error(`${what} should be a finite number, not "${word.slice(0, 40)}"`);
    }
    if (word.length < LONGEST_WORD) this.offset = start + word.length;
    return Number(word);
  }

  /** At a backslash: if only blanks follow, moves to the last byte of the line. */
  #continues(): boolean {
    const { bytes } = this;
    let at = this.offset + 1;
    while (bytes[at] === BLANK || bytes[at] === 9) at++;
    if (bytes[at] !== LF && bytes[at] !== CR) return false;
    this.offset = bytes[at] === CR && bytes[at + 1] === LF ? at + 1 : at;
    this.line++;
    return true;
  }
}
