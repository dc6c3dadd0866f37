// node examples/ink.js [MODEL]. Node reads no JSX, so `h` stands for it.
import { Box, Text, useApp, useInput } from 'ink';
import { bundledModel, draw, loadModel } from 'rasterscope';
import { Canvas, ModelViewer, render, useTerminalSize } from 'rasterscope/ink';
import { createElement as h } from 'react';

const model = await (process.argv[2] ? loadModel(process.argv[2]) : bundledModel('knot'));

function dial(picture, seconds) {
  const [centre, radius] = [[0, 0], 10];
  const hand = [Math.round(8 * Math.sin(seconds)), Math.round(8 * Math.cos(seconds))];
  const origin = [picture.width >> 1, picture.height >> 1];
  draw(picture, 'circle', [centre, [radius, 0]], { origin });
  draw(picture, 'line', [centre, hand], { origin, color: '#d9773b' });
}

function App() {
  const { exit } = useApp();
  const { rows } = useTerminalSize();
  useInput((input) => input === 'q' && exit());
  return h(
    Box,
    { flexDirection: 'column', height: rows },
    h(
      Box,
      { flexGrow: 1, borderStyle: 'round' },
      h(ModelViewer, { model, spin: 40, interactive: true, width: 0, flexGrow: 1 }),
      h(Canvas, { onDraw: dial, animate: true, width: 25, height: '100%' }),
    ),
    h(Text, { color: '#3584e4' }, ` ${model.triangles} triangles · arrows turn · + − zoom · q quits`),
  );
}

await render(h(App)).waitUntilExit();
