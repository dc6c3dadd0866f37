import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, jsonOf } from '../support/cli.js';
import { shared } from './shared.js';

const JOB = '--yaw 30 --pitch 0 --distance 2.5 --fov 45 --cull back --shading gouraud --antialias none --buffer id';

it.each([
  ['teapot.obj', 200, 100],
  ['teapot.obj', 800, 400],
  ['stanford-bunny.obj', 200, 100],
  ['stanford-bunny.obj', 800, 400],
  ['spot/spot_triangulated.obj', 333, 217],
])('shows the same triangle as llvmpipe at 99.9 per cent of covered pixels: %s, %i×%i', async (name, width, height) => {
  const folder = folderWith();
  const [peer, ids, mesh] = [join(folder, 'llvmpipe'), join(folder, 'ids'), shared('corpus/obj', name)];
  execFileSync('cc', ['-O2', shared('peers/llvmpipe.c'), '-o', peer, '-lOSMesa', '-lm']);
  execFileSync(peer, [mesh, width, height, 1, ids].map(String));
  const theirs = new Uint32Array(new Uint8Array(readFileSync(ids)).buffer);

  const { data: ours } = await jsonOf(['render', mesh, '--pixels', `${width}x${height}`, ...JOB.split(' ')]);
  const covered = ours.filter((id, at) => id || theirs[at]).length;
  const differing = ours.filter((id, at) => id !== theirs[at]).length;
  console.log(`${name} ${width}×${height}: ${differing} of ${covered} covered pixels differ`);
  expect(covered).toBeGreaterThan(1000);
  expect(differing / covered).toBeLessThanOrEqual(0.001);
});
