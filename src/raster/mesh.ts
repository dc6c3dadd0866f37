import type { Vec3 } from './geometry.js';

/** Values at the corners of triangles. `indices` has three entries a triangle, like the mesh's own. */
export interface Attribute {
  readonly values: Float32Array;
  readonly indices: Uint32Array;
}

export interface Material {
  /** Red, green and blue in linear light. */
  readonly color: Vec3;
}

/** A named run of triangles, from `first` up to `end`. */
export interface Part {
  readonly name: string;
  readonly first: number;
  readonly end: number;
}

export interface Mesh {
  /** In model space: the bounds are centred on the origin, and their half diagonal is 1. */
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
  /** The bounds in the file's own coordinates. */
  readonly min: Vec3;
  readonly max: Vec3;
  /** Red, green and blue in linear light, multiplied by the material's. */
  readonly colors?: Attribute;
  readonly materials: readonly Material[];
  /** Each triangle's material; all have the first when this is absent. */
  readonly triangleMaterials?: Uint16Array;
  /** The objects of a scene file. */
  readonly parts?: readonly Part[];
  readonly warnings: readonly string[];
}

type Bounded = Pick<Mesh, 'min' | 'max'>;

export const triangleCount = (mesh: Mesh): number => mesh.indices.length / 3;

/** The origin of model space, in the file's coordinates. */
export const centreOf = ({ min, max }: Bounded): Vec3 => [
  min[0] / 2 + max[0] / 2,
  min[1] / 2 + max[1] / 2,
  min[2] / 2 + max[2] / 2,
];

/** One unit of model space, in the file's units. */
export const radiusOf = ({ min, max }: Bounded): number =>
  Math.hypot(max[0] / 2 - min[0] / 2, max[1] / 2 - min[1] / 2, max[2] / 2 - min[2] / 2) || 1;

export function toModelSpace(mesh: Bounded, point: Vec3): Vec3 {
  const [centre, radius] = [centreOf(mesh), radiusOf(mesh)];
  return [(point[0] - centre[0]) / radius, (point[1] - centre[1]) / radius, (point[2] - centre[2]) / radius];
}
