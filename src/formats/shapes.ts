import { vec3 } from 'gl-matrix';
import type { Vec3 } from '../raster/geometry.js';

/** Faces are counter-clockwise seen from outside. */
export interface Shape {
  readonly vertices: readonly Vec3[];
  readonly faces: readonly (readonly number[])[];
  /** Where each vertex lies along the shape, from 0 to 1, for a gradient of colours. */
  readonly along?: readonly number[];
  /** The texture's v at each vertex; `along` is its u. Without these, each face has the whole texture. */
  readonly down?: readonly number[];
}

const TURN = 2 * Math.PI;

/** A sheet of quadrilaterals over u and v from 0 to 1. */
function sheet(columns: number, rows: number, pointAt: (u: number, v: number) => Vec3): Shape {
  const [vertices, faces, along, down]: [Vec3[], number[][], number[], number[]] = [[], [], [], []];
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= rows; j++) {
      // Rounding makes the two sides of a seam meet exactly.
      const [x, y, z] = pointAt(i / columns, j / rows).map((value) => Math.round(value * 1e6) / 1e6 + 0);
      const here = vertices.push([x!, y!, z!]) - 1;
      along.push(i / columns);
      down.push(1 - j / rows);
      if (i < columns && j < rows) faces.push([here, here + rows + 1, here + rows + 2, here + 1]);
    }
  }
  return { vertices, faces, along, down };
}

const cube = (): Shape => ({
  vertices: Array.from({ length: 8 }, (_, i): Vec3 => [i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1]),
  faces: [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ],
});

const revolved = (u: number, radius: number, y: number): Vec3 => [
  radius * Math.sin(u * TURN),
  y,
  radius * Math.cos(u * TURN),
];

const sphere = (detail: number): Shape =>
  sheet(2 * detail, detail, (u, v) => revolved(u, Math.sin(v * Math.PI), -Math.cos(v * Math.PI)));

const torus = (detail: number): Shape =>
  sheet(2 * detail, detail, (u, v) => revolved(u, 1 + 0.4 * Math.cos(v * TURN), 0.4 * Math.sin(v * TURN)));

/** A tube along a trefoil knot. */
function knot(detail: number): Shape {
  const spine = (u: number): vec3 => {
    const radius = 1 + 0.45 * Math.cos(3 * u * TURN);
    return [radius * Math.sin(2 * u * TURN), 0.62 * Math.sin(3 * u * TURN), radius * Math.cos(2 * u * TURN)];
  };
  const unit = (vector: vec3): vec3 => vec3.normalize(vector, vector);
  return sheet(10 * detail, detail, (u, v) => {
    const forward = vec3.subtract([0, 0, 0], spine(u + 1e-4), spine(u - 1e-4));
    const outward = unit(vec3.cross([0, 0, 0], forward, [0, -1, 0]));
    const upward = unit(vec3.cross([0, 0, 0], outward, forward));
    const point = spine(u);
    vec3.scaleAndAdd(point, point, outward, 0.29 * Math.cos(v * TURN));
    vec3.scaleAndAdd(point, point, upward, 0.29 * Math.sin(v * TURN));
    return [point[0], point[1], point[2]];
  });
}

/** The shapes that a scene file can name. `detail` is the number of segments round the smallest circle. */
export const SHAPES = { cube, sphere, torus, knot } satisfies Record<string, (detail: number) => Shape>;
