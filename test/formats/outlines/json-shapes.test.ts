import { expect, test } from 'vitest';
import { read, shapesOf } from './read.js';

const closed = '[[0,0,9],[4,0,9],[0,4,9],[0,0,9]]';
const polygon = `{"type":"Polygon","coordinates":[${closed},[[1,1],[2,1],[1,2],[1,1]]]}`;
const line = '{"type":"LineString","coordinates":[[5,6],[7,8]]}';

test.each([
  ['```json\n[[1,2]]\n```', '1,2'],
  ['[[1,2],[3,4]]', '1,2 3,4'],
  ['// mine\n[{"y":2,"x":1},{"x":"3","y":4},]', '1,2 3,4'],
  ['[[[1,2],[3,4]],[[5,6]]]', '1,2 3,4 / 5,6'],
  ['[[{"x":1,"y":2}],[{"x":3,"y":4}]]', '1,2 / 3,4'],
  ['[[[[1,2]],[[3,4]]],[[[5,6]]]]', '1,2 / 3,4 | 5,6'],
  [polygon, '0,0 4,0 0,4 / 1,1 2,1 1,2'],
  [`{"type":"MultiPolygon","coordinates":[[${closed}],[${closed}]]}`, '0,0 4,0 0,4 | 0,0 4,0 0,4'],
  [`{"type":"GeometryCollection","geometries":[${line},${line}]}`, '5,6 7,8 | 5,6 7,8'],
  [
    `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},{"type":"Feature","geometry":${line}}]}`,
    '5,6 7,8',
  ],
])('reads %s', async (text, shapes) => {
  expect(await shapesOf(text)).toBe(shapes);
});

test.each([
  ['[[1,2],\n[3,4,5]]', 'f:2: [1]: has 3 numbers'],
  ['[[1,2],\n[3,null]]', 'f:2: [1][1]: should be a finite number'],
  ['[{"x": NaN, "y": 1}]', '[0].x: should be a finite number'],
  ['[{"x":1}]', '[0].y: is missing'],
  ['[[1,2],\n[3', 'f:2: not valid JSON'],
  ['{"type":"Polygon"}', 'coordinates: is missing'],
  ['{"type":"Topology"}', 'should be a GeoJSON type'],
  ['{"type":"Point","coordinates":[1,2]}', 'skipped 1 Point'],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('refuses one point too many', async () => {
  await expect(read(JSON.stringify(Array(100_001).fill([1, 2])))).rejects.toThrow('limit of 100,000');
});
