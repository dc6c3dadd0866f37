import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { figure, median, scratch, statsOf, table } from './tools.js';

const SHARED = resolve(process.env.RASTERSCOPE_SHARED ?? '../shared');
const FRAMES = 300;
const ROUNDS = 7;
const JOB = '--yaw 30 --pitch 0 --distance 2.5 --fov 45 --cull back --shading gouraud --antialias none';
const NO_WEBASSEMBLY = ['--import', 'data:text/javascript,delete globalThis.WebAssembly'];
const JOBS = [
  { title: 'Bunny', name: 'stanford-bunny.obj', width: 200, height: 100, goal: 5 },
  { title: 'Bunny', name: 'stanford-bunny.obj', width: 800, height: 400, goal: 3 },
  { title: 'Teapot', name: 'teapot.obj', width: 200, height: 100, goal: 2 },
  { title: 'Teapot', name: 'teapot.obj', width: 800, height: 400 },
  { title: 'Bunny without the kernel', name: 'stanford-bunny.obj', width: 200, height: 100, nodeFlags: NO_WEBASSEMBLY },
];

/** The path of one of the corpus's OBJ files, such as `teapot.obj`, or undefined when it is missing. */
export function corpusPath(name) {
  const path = join(SHARED, 'corpus/obj', name);
  return existsSync(path) ? path : undefined;
}

function compiledPeer() {
  const [source, program] = [join(SHARED, 'peers/llvmpipe.c'), join(scratch, 'llvmpipe')];
  if (existsSync(program)) return program;
  try {
    execFileSync('cc', ['-O2', source, '-o', program, '-lOSMesa', '-lm'], { stdio: 'ignore' });
    return program;
  } catch {
    return undefined;
  }
}

/** llvmpipe's time for the OBJ file at the path `mesh`, or undefined when either is missing. */
export function peerMsPerFrame(mesh, width, height) {
  const program = mesh && existsSync(mesh) ? compiledPeer() : undefined;
  return program && JSON.parse(execFileSync(program, [mesh, width, height, FRAMES].map(String))).msPerFrame;
}

export function peer() {
  const missing = JOBS.find(({ name }) => !corpusPath(name));
  if (missing || !compiledPeer()) {
    const need = missing ? `corpus/obj/${missing.name}` : 'a C compiler, libosmesa6-dev and peers/llvmpipe.c';
    console.log(`\nNo comparison with llvmpipe: it needs ${need} in ${SHARED} (set RASTERSCOPE_SHARED).`);
    return;
  }
  const row = table(`Milliseconds a frame against llvmpipe, medians of ${ROUNDS} runs in turn`, [
    'Job',
    'llvmpipe',
    'Rasterscope',
    'Ratio',
    'Goal',
  ]);
  for (const { title, name, width, height, goal, nodeFlags } of JOBS) {
    const mesh = corpusPath(name);
    const rounds = Array.from({ length: ROUNDS }, () => [
      peerMsPerFrame(mesh, width, height),
      statsOf(mesh, `--pixels ${width}x${height} ${JOB} --frames ${FRAMES}`, nodeFlags).msPerFrame,
    ]);
    const [theirs, ours] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    row(
      `${title}, ${width}×${height}`,
      figure(theirs),
      figure(ours),
      `${figure(theirs / ours)}×`,
      goal ? `${goal}×` : '',
    );
  }
}
