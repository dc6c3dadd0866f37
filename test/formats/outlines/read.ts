import { readOutlines } from '../../../src/formats/outlines/read-outlines.js';

export const read = (text, name = 'f') => readOutlines(Buffer.from(text), name);

/** Points joined by spaces, rings by " / " and polygons by " | ". */
export const shapesOf = async (text, name = 'f') =>
  (await read(text, name)).polygons.map((rings) => rings.map((ring) => ring.join(' ')).join(' / ')).join(' | ');
