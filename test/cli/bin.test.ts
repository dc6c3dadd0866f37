import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { folderWith } from '../support/cli.js';
import { BIN } from '../support/terminal.js';

const run = (args, env = {}) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', env });

it('prints its version and help', () => {
  expect(run(['--version']).stdout).toBe(`${manifest.version}\n`);
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('line 0,0 9,4') });
});

it('prints one frame when stdout is a pipe', () => {
  const { status, stdout } = run([]);
  expect(status).toBe(0);
  expect(stdout.split('\n')).toHaveLength(25);
  expect(stdout).not.toContain('\x1b[?');
});

it('ends quietly when the reader leaves', () => {
  const script = 'set -o pipefail; "$0" "$1" trace line 0,0 20000,777 | head -n 1';
  expect(spawnSync('bash', ['-c', script, process.execPath, BIN], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

it.each([['list'], ['trace', 'tie'], ['render', 'knot'], ['info', 'knot']])(
  'runs %s without loading Ink',
  (...args) => {
    const isInk = (path) => path.endsWith('.js') && readFileSync(path, 'utf8').includes('ink-root');
    expect(readdirSync(dirname(BIN)).filter((file) => isInk(join(dirname(BIN), file)))).not.toEqual([]);

    const folder = folderWith();
    run(args, { NODE_V8_COVERAGE: folder });
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    const loaded = result.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url));
    expect(loaded).toContain(join(dirname(BIN), args[0] === 'render' ? 'app.js' : 'command.js'));
    expect(loaded.filter(isInk)).toEqual([]);
  },
);
