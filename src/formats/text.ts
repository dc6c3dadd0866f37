import { Buffer, isUtf8 } from 'node:buffer';

type Wide = 'utf-16le' | 'utf-16be';

/** UTF-16 shows itself by a byte-order mark, or by the zero half of each ASCII character. */
function wideEncodingOf([a, b, c, d]: Uint8Array): Wide | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeWide(bytes: Uint8Array, encoding: Wide): string {
  const copy = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return (encoding === 'utf-16be' ? copy.swap16() : copy).toString('utf16le').replace(/^\ufeff/, '');
}

/** The same text in an encoding where ASCII is ASCII, with no byte-order mark. Most files are not copied. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const wide = wideEncodingOf(bytes);
  if (wide) return Buffer.from(decodeWide(bytes, wide));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** UTF-8 where the bytes are valid as such, else Latin-1. */
export function decodeNarrow(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Text as any editor saves it, with every line ending in "\n". */
export const decodeText = (bytes: Uint8Array): string => decodeNarrow(narrowText(bytes)).replace(/\r\n?/g, '\n');

/** The line, from 1, that holds an offset into decoded text. */
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
