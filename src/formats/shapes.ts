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

/** An arc round `centre`, from the direction `start` towards the direction `towards`. */
interface Arc {
  readonly centre: vec3;
  readonly start: vec3;
  readonly towards: vec3;
}

/** Rounding makes the two sides of a seam meet exactly. */
const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

/** The quadrilaterals swept by an arc of this radius and angle as u goes from 0 to 1. */
function sweep(columns: number, rows: number, radius: number, angle: number, arcAt: (u: number) => Arc): Shape {
  const [vertices, faces, along, down]: [Vec3[], number[][], number[], number[]] = [[], [], [], []];
  for (let i = 0; i <= columns; i++) {
    const { centre, start, towards } = arcAt(i / columns);
    for (let j = 0; j <= rows; j++) {
      const cos = radius * Math.cos((angle * j) / rows);
      const sin = radius * Math.sin((angle * j) / rows);
      const here = vertices.length;
      vertices.push([
        rounded(centre[0] + cos * start[0] + sin * towards[0]),
        rounded(centre[1] + cos * start[1] + sin * towards[1]),
        rounded(centre[2] + cos * start[2] + sin * towards[2]),
      ]);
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

const outwardAt = (u: number): vec3 => [Math.sin(u * TURN), 0, Math.cos(u * TURN)];

const sphere = (detail: number): Shape =>
  sweep(2 * detail, detail, 1, Math.PI, (u) => ({ centre: [0, 0, 0], start: [0, -1, 0], towards: outwardAt(u) }));

const torus = (detail: number): Shape =>
  sweep(2 * detail, detail, 0.4, TURN, (u) => ({ centre: outwardAt(u), start: outwardAt(u), towards: [0, 1, 0] }));

/** A tube along a trefoil knot. */
function knot(detail: number): Shape {
  const spine = (u: number): vec3 => {
    const radius = 1 + 0.45 * Math.cos(3 * u * TURN);
    return [radius * Math.sin(2 * u * TURN), 0.62 * Math.sin(3 * u * TURN), radius * Math.cos(2 * u * TURN)];
  };
  const unit = (vector: vec3): vec3 => vec3.normalize(vector, vector);
  return sweep(10 * detail, detail, 0.29, TURN, (u) => {
    const forward = vec3.subtract([0, 0, 0], spine(u + 1e-4), spine(u - 1e-4));
    const start = unit(vec3.cross([0, 0, 0], forward, [0, -1, 0]));
    return { centre: spine(u), start, towards: unit(vec3.cross([0, 0, 0], start, forward)) };
  });
}

/** The shapes that a scene file can name. `detail` is the number of segments round the smallest circle. */
export const SHAPES = { cube, sphere, torus, knot } satisfies Record<string, (detail: number) => Shape>;
