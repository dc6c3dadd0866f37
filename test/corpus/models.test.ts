import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { jsonOf } from '../support/cli.js';
import { shared } from './shared.js';

const models = JSON.parse(readFileSync(shared('corpus/expected.json'), 'utf8'));

it.each(models.map((model) => [model.file, model]))(
  '%s has its known counts and bounds, and shows',
  async (file, { triangles, min, max }) => {
    const info = await jsonOf(['info', shared('corpus', file)]);
    expect(info.triangles).toBe(triangles);
    const extent = Math.max(...max.map((value, axis) => value - min[axis]));
    const errors = [...info.min, ...info.max].map((value, i) => Math.abs(value - [...min, ...max][i]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(1e-5 * extent);

    const { pixelsLit } = await jsonOf(['render', shared('corpus', file), '--pixels', '64x48'], 'stats');
    expect(pixelsLit).toBeGreaterThan(20);
  },
);
