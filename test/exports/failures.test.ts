import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from '../../src/cli/program.js';
import { folderWith, rasterscope } from '../support/cli.js';
import { BIN } from '../support/terminal.js';

it.each([
  ['knot --frames 1001', 'a.gif', 'past the limit of 1,000'],
  ['knot --size 500x30', 'a.gif', 'past the limit of 4,096 pixels a side'],
  ['knot --size 1000x1000', 'a.cast', 'past the limit of 10,000,000'],
  ['knot --scale 4 --frames 500', 'a.gif', 'past the limit of 2,000,000,000'],
  ['knot --size 30x10', 'a.gif', 'the panels need 60x16'],
  ['knot --frames 3', 'a.svg', 'SVG holds one frame'],
  ['knot --fps 3', 'a.png', '--fps applies to gif and cast'],
  ['knot --panels', 'a.json', '--panels does not apply'],
  ['tie --step 99', 'a.gif', 'there is no step 99'],
  ['tie --step 99 --no-panels', 'a.cast', 'there is no step 99'],
  ['tie', 'missing/a.gif', 'no such file or folder'],
])('refuses %s for %s, and leaves nothing', async (words, name, message) => {
  const folder = folderWith();
  const { status, stderr } = await rasterscope(['render', ...words.split(' '), '-o', join(folder, name)]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual([]);
});

it.each(['png', 'gif'])('writes no %s to a terminal', async (format) => {
  const write = vi.fn((_chunk, _encoding, done) => done());
  const stdout = Object.assign(new Writable({ write }), { isTTY: true });
  const stderr = new Writable({ write: (_chunk, _encoding, done) => done() });
  expect(await runProgram(['render', 'knot', '--format', format], { stdout, stderr, env: {} })).toBe(2);
  expect(write).not.toHaveBeenCalled();
});

it.each(['SIGINT', 'SIGTERM'])('keeps the old file and no other after %s', async (signal) => {
  const cwd = folderWith({ 'a.txt': 'old' });
  const child = spawn(process.execPath, [BIN, 'render', 'knot', '--frames', '1000000', '-o', 'a.txt'], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(2), { timeout: 20_000 });
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(readdirSync(cwd)).toEqual(['a.txt']);
  expect(readFileSync(join(cwd, 'a.txt'), 'utf8')).toBe('old');
});

it('leaves nothing when there is room for only part of the file', () => {
  const cwd = folderWith();
  const script = 'ulimit -f 8; exec "$0" "$1" render first-octant -o a.gif';
  const { status, stderr } = spawnSync('bash', ['--norc', '-c', script, process.execPath, BIN], {
    cwd,
    env: { PATH: process.env.PATH },
  });
  expect([status, String(stderr)]).toEqual([2, 'rasterscope: a.gif: the file is too large\n']);
  expect(readdirSync(cwd)).toEqual([]);
});
