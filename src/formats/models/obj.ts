import { InputError } from '../../raster/input-error.js';
import type { Mesh } from '../../raster/mesh.js';
import { plural } from '../../raster/notation.js';
import { MeshBuilder } from '../mesh-builder.js';
import { Scanner } from './scanner.js';

const SLASH = 47;

/** Reads the vertices and faces of a Wavefront OBJ file. */
export function readObj(bytes: Uint8Array, name: string): Mesh {
  const scanner = new Scanner(bytes, name);
  const builder = new MeshBuilder();
  for (; !scanner.done; scanner.nextLine()) {
    const keyword = scanner.word().toLowerCase();
    if (keyword === 'v') builder.positions.push3(scanner.number('x'), scanner.number('y'), scanner.number('z'));
    else if (keyword === 'f') builder.addFace(readFace(scanner, builder.vertexCount));
  }
  if (builder.indices.length === 0) throw new InputError(`${name}: no faces found; is it an OBJ file?`);
  return builder.build();
}

function readFace(scanner: Scanner, vertexCount: number): number[] {
  const face: number[] = [];
  while (scanner.hasWord()) {
    const index = scanner.integer();
    if (Number.isNaN(index)) throw scanner.error(`a face lists vertex numbers, not "${scanner.word()}"`);
    if (index === 0 || Math.abs(index) > vertexCount) {
      throw scanner.error(
        `a face uses vertex ${index}, but the file has ${plural(vertexCount, 'vertex', 'vertices')} so far`,
      );
    }
    face.push(index > 0 ? index - 1 : vertexCount + index);
    while (scanner.takes(SLASH)) scanner.integer();
  }
  if (face.length < 3) throw scanner.error(`a face needs 3 or more vertices, but has ${face.length}`);
  return face;
}
