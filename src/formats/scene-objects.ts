import { mat4, quat, vec3 } from 'gl-matrix';
import { blue, type Color, fromHex, green, LINEAR, mix, pen, red } from '../raster/color.js';
import { GrowingArray } from '../raster/growing-array.js';
import type { Mesh, Part } from '../raster/mesh.js';
import { MeshBuilder } from './mesh-builder.js';
import type { SceneObject } from './scene-schema.js';
import { SHAPES, type Shape } from './shapes.js';

/** Joins the objects of a scene file into one mesh. */
export function meshOfObjects(objects: readonly SceneObject[]): Mesh {
  const builder = new MeshBuilder();
  const colors = new GrowingArray(Float32Array);
  const parts = objects.map((object, index): Part => {
    const firstTriangle = builder.indices.length / 3;
    const shape: Shape = 'shape' in object ? SHAPES[object.shape](object.detail ?? 24) : object;
    const stops = object.color === undefined ? [pen(index)] : [object.color].flat().map(fromHex);
    const placement = placementOf(object);
    const first = builder.vertexCount;
    shape.vertices.forEach((vertex, i) => {
      const [x, y, z] = vec3.transformMat4([0, 0, 0], vertex, placement);
      builder.positions.push3(x!, y!, z!);
      const color = gradient(stops, shape.along?.[i] ?? i / (shape.vertices.length - 1));
      colors.push3(LINEAR[red(color)]!, LINEAR[green(color)]!, LINEAR[blue(color)]!);
    });
    const mirrored = mat4.determinant(placement) < 0;
    for (const face of shape.faces) builder.addFace((mirrored ? face.toReversed() : face).map((i) => first + i));
    return { name: object.name ?? `object ${index + 1}`, first: firstTriangle, end: builder.indices.length / 3 };
  });
  return builder.build({
    colors: { values: colors.view(), indices: builder.indices.view() },
    parts,
  });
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
