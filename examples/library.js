// node examples/library.js
import { bundledModel, compare, createFramebuffer, draw, framebufferToString, renderModel, trace } from 'rasterscope';

const picture = createFramebuffer(72, 36);
renderModel(picture, await bundledModel('knot'), { yaw: 45, shading: 'gouraud' });
draw(
  picture,
  'line',
  [
    [2, 2],
    [69, 9],
  ],
  { algorithm: 'wu', color: '#ffc94d' },
);
console.log(framebufferToString(picture));

const ends = [
  [0, 0],
  [5, 2],
];
for (const { note } of trace('line', ends, { algorithm: 'bresenham' }).steps) console.log(note);
console.table(compare('line', ends, { algorithms: ['bresenham', 'dda', 'wu'] }).algorithms, [
  'id',
  'pixels',
  'differing',
]);
