import { render as inkRender } from 'ink';
import { bundledModel, renderModel } from 'rasterscope';
import { Canvas, render } from 'rasterscope/ink';
import { createElement } from 'react';

// Turns the knot in a <Canvas>, under Ink's own `render` or ours.

const [host, width, height] = process.argv.slice(2);
const model = await bundledModel('knot');
const onDraw = (picture, seconds) => renderModel(picture, model, { yaw: (40 * seconds) % 360 });
const canvas = createElement(Canvas, { width: Number(width), height: Number(height), animate: true, onDraw });
(host === 'ink' ? inkRender : render)(canvas);
