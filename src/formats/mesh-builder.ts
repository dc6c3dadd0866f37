import type { Vec3 } from '../raster/geometry.js';
import { GrowingArray } from '../raster/growing-array.js';
import { centreOf, type Material, type Mesh, radiusOf } from '../raster/mesh.js';
import { triangulateFace } from './faces.js';

export const CLAY: Material = { color: [0.8, 0.56, 0.38] };

/** Gathers geometry in a file's own coordinates, at full precision until it has been centred. */
export class MeshBuilder {
  readonly positions = new GrowingArray(Float64Array);
  readonly indices = new GrowingArray(Uint32Array);

  get vertexCount(): number {
    return this.positions.length / 3;
  }

  addFace(face: readonly number[]): void {
    if (face.length === 3) this.indices.push3(face[0]!, face[1]!, face[2]!);
    else for (const corner of triangulateFace(this.positions.items, face)) this.indices.push(face[corner]!);
  }

  build(parts: Partial<Omit<Mesh, 'positions' | 'indices' | 'min' | 'max'>> = {}): Mesh {
    const source = this.positions.view();
    const indices = this.indices.view();
    const bounds = boundsOfUsed(source, indices);
    const [centre, radius] = [centreOf(bounds), radiusOf(bounds)];
    const positions = new Float32Array(source.length);
    for (let i = 0; i < source.length; i++) positions[i] = (source[i]! - centre[i % 3]!) / radius;
    return { positions, indices, ...bounds, materials: [CLAY], warnings: [], ...parts };
  }
}

function boundsOfUsed(positions: Float64Array, indices: Uint32Array): { min: Vec3; max: Vec3 } {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let corner = 0; corner < indices.length; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[3 * indices[corner]! + axis]!;
      if (value < min[axis]!) min[axis] = value;
      if (value > max[axis]!) max[axis] = value;
    }
  }
  return { min, max };
}
