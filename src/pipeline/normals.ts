import { radians } from '../raster/geometry.js';
import { type Attribute, type Mesh, triangleCount } from '../raster/mesh.js';
import { weld } from './weld.js';

/** Faces that meet at more than 50° keep a sharp crease. */
const CREASE_COSINE = Math.cos(radians(50));
/** A vertex with more faces than this is smoothed from an even sample of them. */
const MOST_NEIGHBOURS = 256;

const cache = new WeakMap<Mesh, Normals>();

export function normalsOf(mesh: Mesh): Normals {
  let normals = cache.get(mesh);
  if (!normals) {
    normals = new Normals(mesh);
    cache.set(mesh, normals);
  }
  return normals;
}

/** Unit normals. Those at corners are worked out when a triangle is first seen, so a large mesh opens quickly. */
export class Normals {
  /** Four numbers a triangle: its normal, then twice its area. */
  readonly faces: Float32Array;
  /** Nine numbers a triangle, valid after `smooth`. */
  readonly corners: Float32Array;
  readonly #indices: Uint32Array;
  readonly #given: Attribute | undefined;
  readonly #smoothed: Uint8Array;
  readonly #welded: Uint32Array;
  /** The faces round vertex v are `#neighbours` from `#starts[v]` up to `#starts[v + 1]`. */
  readonly #starts: Uint32Array;
  readonly #neighbours: Uint32Array;

  constructor(mesh: Mesh) {
    const { indices, positions } = mesh;
    this.#indices = indices;
    this.#given = mesh.normals;
    this.faces = faceNormals(mesh);
    this.corners = new Float32Array(9 * triangleCount(mesh));
    this.#smoothed = new Uint8Array(triangleCount(mesh));

    const welded = weld(positions);
    const starts = new Uint32Array(welded.length + 1);
    const neighbours = new Uint32Array(indices.length);
    for (let corner = 0; corner < indices.length; corner++) starts[welded[indices[corner]!]!]!++;
    for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex]! += starts[vertex - 1]!;
    for (let corner = 0; corner < indices.length; corner++)
      neighbours[--starts[welded[indices[corner]!]!]!] = corner / 3;
    this.#welded = welded;
    this.#starts = starts;
    this.#neighbours = neighbours;
  }

  smooth(triangle: number): void {
    if (this.#smoothed[triangle] === 1) return;
    this.#smoothed[triangle] = 1;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      if (!this.#takeGiven(triangle, corner)) this.#average(triangle, corner);
    }
  }

  /** Uses the file's own normal if it has one, turned to the side that the winding calls the front. */
  #takeGiven(triangle: number, corner: number): boolean {
    if (!this.#given) return false;
    const { values, indices } = this.#given;
    const at = 3 * indices[corner]!;
    let cosine = 0;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      cosine += values[at + axis]! * this.faces[4 * triangle + axis]!;
      square += values[at + axis]! ** 2;
    }
    if (!(square > 0 && square < Infinity)) return false;
    const scale = (cosine < 0 ? -1 : 1) / Math.sqrt(square);
    for (let axis = 0; axis < 3; axis++) this.corners[3 * corner + axis] = scale * values[at + axis]!;
    return true;
  }

  #average(triangle: number, corner: number): void {
    const { faces, corners } = this;
    const nx = faces[4 * triangle]!;
    const ny = faces[4 * triangle + 1]!;
    const nz = faces[4 * triangle + 2]!;
    const vertex = this.#welded[this.#indices[corner]!]!;
    const end = this.#starts[vertex + 1]!;
    const stride = Math.ceil((end - this.#starts[vertex]!) / MOST_NEIGHBOURS);
    let x = nx * 1e-20;
    let y = ny * 1e-20;
    let z = nz * 1e-20;
    for (let i = this.#starts[vertex]!; i < end; i += stride) {
      const other = 4 * this.#neighbours[i]!;
      const cosine = nx * faces[other]! + ny * faces[other + 1]! + nz * faces[other + 2]!;
      if (Math.abs(cosine) < CREASE_COSINE) continue;
      // A neighbour wound the other way still smooths, with its normal turned round.
      const weight = cosine < 0 ? -faces[other + 3]! : faces[other + 3]!;
      x += weight * faces[other]!;
      y += weight * faces[other + 1]!;
      z += weight * faces[other + 2]!;
    }
    const scale = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
    corners[3 * corner] = x * scale;
    corners[3 * corner + 1] = y * scale;
    corners[3 * corner + 2] = z * scale;
  }
}

function faceNormals({ positions, indices }: Mesh): Float32Array {
  const faces = new Float32Array((indices.length / 3) * 4);
  for (let corner = 0, out = 0; corner < indices.length; corner += 3, out += 4) {
    const a = 3 * indices[corner]!;
    const b = 3 * indices[corner + 1]!;
    const c = 3 * indices[corner + 2]!;
    const ux = positions[b]! - positions[a]!;
    const uy = positions[b + 1]! - positions[a + 1]!;
    const uz = positions[b + 2]! - positions[a + 2]!;
    const vx = positions[c]! - positions[a]!;
    const vy = positions[c + 1]! - positions[a + 1]!;
    const vz = positions[c + 2]! - positions[a + 2]!;
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length === 0) continue;
    faces[out] = x / length;
    faces[out + 1] = y / length;
    faces[out + 2] = z / length;
    faces[out + 3] = length;
  }
  return faces;
}
