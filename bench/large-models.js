import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './tools.js';

const TURN = 2 * Math.PI;

/** Writes a bumpy trefoil knot of about that many triangles, as binary STL, binary PLY or OBJ, and returns its path. */
export function writeLargeModel(format, triangles) {
  const path = join(scratch, `knot-${triangles}.${format}`);
  writeFileSync(path, { stl: toStl, ply: toPly, obj: toObj }[format](knot(triangles)));
  return path;
}

function knot(triangles) {
  const around = Math.max(3, Math.round(Math.sqrt(triangles / 16)));
  const along = Math.max(3, Math.round(triangles / 2 / around));
  const positions = new Float32Array(3 * along * around);
  const indices = new Uint32Array(6 * along * around);
  const vertex = (i, j) => (i % along) * around + (j % around);
  for (let i = 0; i < along; i++) {
    const t = (TURN * i) / along;
    const [before, centre, after] = [t - 1e-3, t, t + 1e-3].map(trefoil);
    const tangent = unit(after.map((value, axis) => value - before[axis]));
    const side = unit(cross(tangent, [0, 0, 1]));
    const up = cross(tangent, side);
    for (let j = 0; j < around; j++) {
      const angle = (TURN * j) / around;
      const radius = 0.55 + 0.06 * Math.sin(48 * t) * Math.sin(6 * angle);
      const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      positions.set(
        centre.map((value, axis) => value + x * side[axis] + y * up[axis]),
        3 * vertex(i, j),
      );
      const [a, b, c, d] = [vertex(i, j), vertex(i, j + 1), vertex(i + 1, j + 1), vertex(i + 1, j)];
      indices.set([a, b, c, a, c, d], 6 * a);
    }
  }
  return { positions, indices };
}

const trefoil = (t) => [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));

function toStl({ positions, indices }) {
  const bytes = Buffer.alloc(84 + (50 * indices.length) / 3);
  bytes.writeUInt32LE(indices.length / 3, 80);
  indices.forEach((vertex, corner) => {
    const at = 96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3);
    for (let axis = 0; axis < 3; axis++) bytes.writeFloatLE(positions[3 * vertex + axis], at + 4 * axis);
  });
  return bytes;
}

function toPly({ positions, indices }) {
  const header = `ply
format binary_little_endian 1.0
element vertex ${positions.length / 3}
property float x
property float y
property float z
element face ${indices.length / 3}
property list uchar int vertex_indices
end_header
`;
  const bytes = Buffer.alloc(header.length + 4 * positions.length + (13 * indices.length) / 3);
  let at = bytes.write(header);
  for (const value of positions) at = bytes.writeFloatLE(value, at);
  indices.forEach((vertex, corner) => {
    if (corner % 3 === 0) at = bytes.writeUInt8(3, at);
    at = bytes.writeInt32LE(vertex, at);
  });
  return bytes;
}

function toObj({ positions, indices }) {
  const lines = (keyword, values, show) =>
    Array.from(
      { length: values.length / 3 },
      (_, i) => `${keyword} ${show(values[3 * i])} ${show(values[3 * i + 1])} ${show(values[3 * i + 2])}\n`,
    ).join('');
  return lines('v', positions, (value) => value.toFixed(6)) + lines('f', indices, (index) => index + 1);
}
