import type { Vec3 } from '../raster/geometry.js';
import { InputError } from '../raster/input-error.js';
import { triangleCount } from '../raster/mesh.js';
import { grouped } from '../raster/notation.js';
import { printable } from '../terminal/glyph.js';
import { openInput } from './input.js';
import { type Io, print, toJson } from './io.js';

const figures = (values: Vec3 | number[], between: string): string =>
  values.map((value) => Number(value.toPrecision(9))).join(between);

export async function info(file: string, { format }: { format?: string }, io: Io): Promise<void> {
  const { scene } = await openInput([file], {});
  if (scene.kind !== 'mesh') throw new InputError(`${file} is a ${scene.family} scene, not a model`);
  const { min, max, warnings, positions } = scene.mesh;
  const [triangles, vertices] = [triangleCount(scene.mesh), positions.length / 3];
  if (format === 'json') return print(io, `${toJson({ triangles, vertices, min, max, warnings })}\n`);
  const facts: [string, string][] = [
    ['triangles', grouped(triangles)],
    ['vertices', grouped(vertices)],
    ['min', figures(min, ', ')],
    ['max', figures(max, ', ')],
    [
      'size',
      figures(
        max.map((value, axis) => value - min[axis]!),
        ' × ',
      ),
    ],
    ...warnings.map((warning): [string, string] => ['warning', printable(warning)]),
  ];
  return print(
    io,
    facts.map(([name, value]) => `${name.padEnd(11)}${value}\n`),
  );
}
