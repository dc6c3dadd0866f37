import { mat4, quat, vec3 } from 'gl-matrix';
import { blue, type Color, fromHex, green, LINEAR, mix, pen, red } from '../raster/color.js';
import { GrowingArray } from '../raster/growing-array.js';
import type { Material, Mesh, Part } from '../raster/mesh.js';
import { triangulateFace } from './faces.js';
import { MeshBuilder, WHITE } from './mesh-builder.js';
import { checkCount } from './models/reader.js';
import { PATTERNS } from './patterns.js';
import type { SceneObject } from './scene-schema.js';
import { SHAPES, type Shape } from './shapes.js';

const QUAD = [0, 1, 2, 0, 2, 3];

/** The u and v of a face's corners, in turn, where a shape has none of its own. */
const FACE_UVS = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
] as const;

/** Joins the objects of a scene file into one mesh. */
export function meshOfObjects(objects: readonly SceneObject[]): Mesh {
  const builder = new MeshBuilder();
  const [colors, uvs] = [new GrowingArray(Float32Array), new GrowingArray(Float32Array)];
  const textured = objects.some(({ texture }) => texture);
  const parts = objects.map((object, index): Part => {
    const shape: Shape = 'shape' in object ? SHAPES[object.shape](object.detail ?? 24) : object;
    const stops =
      object.color === undefined ? [object.texture ? 0xffffff : pen(index)] : [object.color].flat().map(fromHex);
    const placement = placementOf(object);
    const [base, first] = [builder.vertexCount, builder.indices.length / 3];
    addVertices(shape, placement, stops, builder, colors);
    const mirrored = mat4.determinant(placement) < 0;
    for (const face of shape.faces)
      addFace(shape, mirrored ? face.toReversed() : face, base, builder, textured ? uvs : undefined);
    checkCount('objects', builder.indices.length / 3, 'triangles');
    return { name: object.name ?? `object ${index + 1}`, first, end: builder.indices.length / 3 };
  });

  const indices = builder.indices.view();
  const triangleMaterials = new Uint16Array(indices.length / 3);
  for (const [index, { first, end }] of parts.entries()) triangleMaterials.fill(index, first, end);
  return builder.build({
    colors: { values: colors.view(), indices },
    uvs: textured ? { values: uvs.view(), indices: indices.map((_, corner) => corner) } : undefined,
    materials: objects.map(materialOf),
    triangleMaterials,
    parts,
  });
}

function addVertices(
  { vertices, along }: Shape,
  placement: mat4,
  stops: readonly Color[],
  builder: MeshBuilder,
  colors: GrowingArray<Float32Array>,
): void {
  const placed: vec3 = [0, 0, 0];
  let color = 0;
  for (let i = 0; i < vertices.length; i++) {
    vec3.transformMat4(placed, vertices[i]!, placement);
    builder.positions.push3(placed[0], placed[1], placed[2]);
    if (!along || along[i] !== along[i - 1])
      color = gradient(stops, along ? along[i]! : i / Math.max(1, vertices.length - 1));
    colors.push3(LINEAR[red(color)]!, LINEAR[green(color)]!, LINEAR[blue(color)]!);
  }
}

function addFace(
  { along, down }: Shape,
  face: readonly number[],
  base: number,
  builder: MeshBuilder,
  uvs?: GrowingArray<Float32Array>,
): void {
  // The quadrilaterals of a generated sheet are convex.
  const corners = down
    ? QUAD
    : triangulateFace(
        builder.positions.items,
        face.map((vertex) => base + vertex),
      );
  for (let i = 0; i < corners.length; i += 3)
    builder.indices.push3(base + face[corners[i]!]!, base + face[corners[i + 1]!]!, base + face[corners[i + 2]!]!);
  if (!uvs) return;
  for (const corner of corners) {
    uvs.push(down ? along![face[corner]!]! : FACE_UVS[corner % 4]![0]);
    uvs.push(down ? down[face[corner]!]! : FACE_UVS[corner % 4]![1]);
  }
}

function materialOf({ texture, opacity = 1 }: SceneObject): Material {
  return { ...WHITE, texture: texture && PATTERNS[texture](), opacity, alpha: opacity < 1 ? 'blend' : undefined };
}

function placementOf({ translate = [0, 0, 0], rotate = [0, 0, 0], scale = 1 }: SceneObject): mat4 {
  const rotation = quat.fromEuler([0, 0, 0, 1], ...rotate);
  const factors: vec3 = typeof scale === 'number' ? [scale, scale, scale] : scale;
  return mat4.fromRotationTranslationScale(new Float64Array(16), rotation, translate, factors);
}

function gradient(stops: readonly Color[], along: number): Color {
  const place = along * (stops.length - 1);
  return mix(stops[Math.floor(place)]!, stops[Math.ceil(place)]!, place % 1);
}
