import { describe, expect, it } from 'vitest';
import { readObj } from '../../../src/formats/models/obj.js';
import { normalsOf } from '../../../src/pipeline/normals.js';
import { radiusOf } from '../../../src/raster/mesh.js';

const CLEAN = 'v 0 0 0\nv 2 0 0\nv 2 1.5 0\nv 0 1.5 -1\nf 1 2 3\nf 1 3 4\n';
const read = (content) => readObj(Buffer.from(content), 'a.obj');
const geometryOf = ({ positions, indices, min, max }) => ({
  corners: Array.from(indices, (i) => [...positions.subarray(3 * i, 3 * i + 3)]),
  min,
  max,
});

it('reads triangles and their bounds', () => {
  const { indices, min, max } = read(`${CLEAN}v 9 9 9\n`);
  expect([[...indices], min, max]).toEqual([
    [0, 1, 2, 0, 2, 3],
    [0, 0, -1],
    [2, 1.5, 0],
  ]);
});

it.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(`# café\no \xe9t\xe9\n${CLEAN}`, 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['tabs, comments and no last line end', CLEAN.replaceAll(' ', '\t ').replaceAll('\n', ' # note\n').trim()],
  ['signs and exponents', CLEAN.replaceAll('1.5', '+15E-1')],
  ['continued lines', CLEAN.replace('f 1 2', 'f 1 \\\r\n 2')],
  ['upper case', CLEAN.toUpperCase()],
  ['negative indices', CLEAN.replace('f 1 3 4', 'f -4 -2 -1')],
  [
    'texture and normal indices',
    `vt 0 0\nvn 0 0 1\n${CLEAN.replace('f 1 2 3', 'f 1/1/1 2/1/1 3/1/1').replace('f 1 3 4', 'f 1//1 3//1 4//1')}`,
  ],
])('reads a file with %s like a clean one', (_, content) => {
  expect(geometryOf(read(content))).toEqual(geometryOf(read(CLEAN)));
});

it('splits a concave face without covering its notch', () => {
  const mesh = read('v 4 1 0\nv 1 1 0\nv 1 4 0\nv 0 4 0\nv 0 0 0\nv 4 0 0\nf 1 2 3 4 5 6');
  const { faces } = normalsOf(mesh);
  const areas = [0, 1, 2, 3].map((i) => (faces[4 * i + 3] * radiusOf(mesh) ** 2) / 2);
  expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(7);
  expect([0, 1, 2, 3].map((i) => faces[4 * i + 2])).toEqual([1, 1, 1, 1]);
});

describe('errors', () => {
  it.each([
    ['v 0 0 0\nv 1 x 0', /^a\.obj:2: y should be a finite number, not "x"/],
    ['v 0 0', /^a\.obj:1: z is missing/],
    ['v 0 0 1e999', /^a\.obj:1: z should be a finite number/],
    [`${CLEAN}f 1 2 9`, /^a\.obj:7: a face uses vertex 9/],
    [`${CLEAN}f 1 2`, /^a\.obj:7: a face needs 3 or more/],
    ['hello', /^a\.obj: no /],
  ])('names the line and cause of %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});
