import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { algorithmsOf, figure, scratch, statsOf, table } from './tools.js';

const SCENES = new URL('../scenes/visibility/', import.meta.url);
const SECONDS_A_RUN = 0.5;

/** Two linked rings of 8 × detail² triangles. */
function links(detail) {
  const path = join(scratch, `links-${detail}.json`);
  const objects = [
    { shape: 'torus', detail, translate: [-0.55, 0, 0] },
    { shape: 'torus', detail, translate: [0.55, 0, 0], rotate: [90, 0, 0] },
  ];
  writeFileSync(
    path,
    JSON.stringify({
      version: 1,
      family: 'visibility',
      objects,
      options: { cull: 'back', antialias: 'none', shading: 'flat' },
    }),
  );
  return path;
}

function msPerFrame(input, flags) {
  const trial = statsOf(input, `${flags} --frames 4`).msPerFrame;
  const frames = Math.min(600, Math.round((1000 * SECONDS_A_RUN) / trial));
  return frames > 4 ? statsOf(input, `${flags} --frames ${frames}`).msPerFrame : trial;
}

/** The k for which cost grows as size^k, over a 16-fold rise. */
const exponent = (small, large) => (Math.log(large / small) / Math.log(16)).toFixed(1);

export function growth() {
  const row = table('Milliseconds a frame as triangles and pixels grow', [
    'Method',
    '200 △',
    '800 △',
    '3,200 △',
    'k',
    '80×45',
    '320×180',
    '1280×720',
    'k',
  ]);
  for (const { id } of algorithmsOf('visibility')) {
    const byTriangles = [5, 10, 20].map((detail) => msPerFrame(links(detail), `-a ${id} --pixels 160x90`));
    const byPixels = ['80x45', '320x180', '1280x720'].map((pixels) =>
      msPerFrame(links(5), `-a ${id} --pixels ${pixels}`),
    );
    row(
      `\`${id}\``,
      ...byTriangles.map(figure),
      exponent(byTriangles[0], byTriangles[2]),
      ...byPixels.map(figure),
      exponent(byPixels[1], byPixels[2]),
    );
  }
}

/** Each method on the slowest of the scenes that open with it or compare it, at the canvas of a 160×45 terminal. */
export function lessons() {
  const scenes = readdirSync(SCENES).map((file) => ({
    id: file.replace(/^\d+-|\.json$/g, ''),
    ...JSON.parse(readFileSync(new URL(file, SCENES))),
  }));
  const row = table('Each method on its slowest bundled scene', ['Method', 'Scene', 'ms a frame']);
  for (const { id } of algorithmsOf('visibility')) {
    const own = scenes.filter(({ algorithm = 'zbuffer', compare = [] }) => [algorithm, ...compare].includes(id));
    const times = own.map((scene) => statsOf(scene.id, `-a ${id} --pixels 105x78 --frames 60`).msPerFrame);
    const slowest = Math.max(...times);
    row(`\`${id}\``, `\`${own[times.indexOf(slowest)].id}\``, figure(slowest));
  }
}
