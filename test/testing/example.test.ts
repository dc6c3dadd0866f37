import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('passes the example, which imports the built package by its name', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--root', 'examples/testing'],
    { encoding: 'utf8', env: { PATH: process.env.PATH, CI: 'true', NO_COLOR: '1' } },
  );
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: expect.stringContaining('1 passed') });
});
