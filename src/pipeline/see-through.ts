import { ScreenTriangles } from '../algorithms/visibility/screen-triangles.js';
import { sortByKey } from '../algorithms/visibility/sort.js';
import { TriangleScan } from '../algorithms/visibility/triangle-scan.js';
import type { Material, Mesh } from '../raster/mesh.js';
import type { Task } from '../raster/task.js';
import { assemble } from './assembly.js';
import type { Shot } from './renderer.js';
import type { SampleBuffer } from './sample-buffer.js';
import { Shader } from './shader.js';
import type { ScreenVertices } from './vertices.js';

/** The same mesh twice over. In each, the other's triangles have no area, so all keep their places. */
interface Layers {
  readonly opaque: Mesh;
  readonly seeThrough?: Mesh;
}

const cache = new WeakMap<Mesh, Layers>();

const materialOf = ({ materials, triangleMaterials }: Mesh, triangle: number): Material =>
  materials[triangleMaterials?.[triangle] ?? 0]!;

export function layersOf(mesh: Mesh): Layers {
  let layers = cache.get(mesh);
  if (!layers) {
    const only = (wanted: boolean): Mesh => ({
      ...mesh,
      indices: mesh.indices.map((vertex, corner) =>
        Boolean(materialOf(mesh, Math.floor(corner / 3)).alpha) === wanted ? vertex : mesh.indices[0]!,
      ),
    });
    layers = mesh.materials.some(({ alpha }) => alpha)
      ? { opaque: only(false), seeThrough: only(true) }
      : { opaque: mesh };
    cache.set(mesh, layers);
  }
  return layers;
}

/** Draws masked and blended triangles after the opaque ones, far to near. */
export class SeeThroughPass {
  readonly #triangles = new ScreenTriangles();
  #veils = new Float32Array(0);

  *draw(shot: Shot, layer: Mesh, vertices: ScreenVertices, samples: SampleBuffer, depths: Float32Array): Task {
    const { mesh, view, camera } = shot;
    const triangles = this.#triangles;
    triangles.clear();
    assemble(layer, vertices, camera, view.cull === 'back', 0, layer.indices.length / 3, triangles);
    const nearness = Float64Array.from({ length: triangles.count }, (_, i) =>
      // Masks come first, since they write depths that blended triangles must be tested against.
      materialOf(mesh, triangles.source(i)).alpha === 'mask'
        ? -Infinity
        : -(triangles.depth(i, 0) + triangles.depth(i, 1) + triangles.depth(i, 2)),
    );
    const order = yield* sortByKey(nearness);
    if (this.#veils.length !== 4 * depths.length) this.#veils = new Float32Array(4 * depths.length);
    if (mesh.materials.some(({ alpha }) => alpha === 'blend')) samples.veils = this.#veils.fill(0);

    const scan = new TriangleScan({ triangles, width: camera.width, height: camera.height });
    const shader = new Shader(mesh, view, camera);
    for (let place = 0; place < order.length; place++) {
      scan.select(order[place]!);
      const source = triangles.source(order[place]!);
      this.#fill(scan, source, materialOf(mesh, source), shader, samples, depths);
      if (place % 512 === 511) yield place / order.length;
    }
  }

  #fill(
    scan: TriangleScan,
    source: number,
    { alpha, cutoff = 0.5 }: Material,
    shader: Shader,
    samples: SampleBuffer,
    depths: Float32Array,
  ): void {
    const veils = this.#veils;
    const { color } = shader;
    for (let y = scan.bottom; y <= scan.top; y++) {
      if (!scan.row(y)) continue;
      let z = scan.depthAt(scan.from, y);
      for (let x = scan.from, at = y * samples.width + x; x <= scan.to; x++, at++, z += scan.depthPerX) {
        if (z >= depths[at]!) continue;
        shader.shade(source, 2 * x, 2 * y);
        const opacity = color[3]!;
        // What is all but opaque also hides what sorting wrongly puts after it.
        if (alpha === 'mask' ? opacity >= cutoff : opacity > 0.99) {
          depths[at] = z;
          samples.plot(x, y, source);
          veils.fill(0, 4 * at, 4 * at + 4);
        } else if (alpha === 'blend') {
          for (let i = 0; i < 4; i++)
            veils[4 * at + i] = opacity * (i < 3 ? color[i]! : 1) + (1 - opacity) * veils[4 * at + i]!;
        }
      }
    }
  }
}
