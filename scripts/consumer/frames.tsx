// A user's program, for check-install.js: all three entry points, together and with their types.
import assert from 'node:assert/strict';
import { Box, Text } from 'ink';
import { bundledModel, draw, type Framebuffer, InputError, trace } from 'rasterscope';
import { Canvas, ModelViewer } from 'rasterscope/ink';
import { mount } from 'rasterscope/testing';
import { Profiler } from 'react';

const start = [0, 0] as const;
const ends = [start, [9, 0] as const];
// @ts-expect-error: the types know the options
assert.throws(() => trace('line', ends, { ties: 'never' }), InputError);

let [renders, frames] = [0, 0];
function onDraw(picture: Framebuffer): void {
  frames++;
  draw(picture, 'line', ends, { color: '#00ff00' });
}
const screen = await mount(
  <Profiler id="app" onRender={() => renders++}>
    <Box flexDirection="column">
      <Text color="#ff8800">title</Text>
      <Canvas height={1} onDraw={onDraw} animate />
      <ModelViewer model={await bundledModel('knot')} interactive />
    </Box>
  </Profiler>,
  { columns: 40, rows: 14 },
);
const [first, rendersAtFirst] = [screen.frame(), renders];
assert.match(first.text, /^title\n▄{10}\n.*▄/s);
assert.equal(first.cell(0, 0).foreground, '#ff8800');
await screen.advance(500);
assert(frames > 25 && renders === rendersAtFirst, `${frames} frames, ${renders - rendersAtFirst} renders`);
await screen.press('left');
assert.notEqual(screen.frame().text, first.text);
screen.unmount();
