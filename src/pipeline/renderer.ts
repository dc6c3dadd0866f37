import { mat4 } from 'gl-matrix';
import type { Viewpoint, VisibilityJob, VisibilityMethod } from '../algorithms/visibility/method.js';
import { ScreenTriangles } from '../algorithms/visibility/screen-triangles.js';
import { zbuffer } from '../algorithms/visibility/zbuffer.js';
import type { Color } from '../raster/color.js';
import type { Framebuffer } from '../raster/framebuffer.js';
import { type Mesh, triangleCount } from '../raster/mesh.js';
import type { Task } from '../raster/task.js';
import { addClipped, assemble } from './assembly.js';
import { showBuffer } from './buffer-views.js';
import { type Camera, cameraFor, eyeOf, project, type Resolution } from './camera.js';
import { clustersFor } from './clusters.js';
import { FastZBuffer, TRIANGLES_BETWEEN_PAUSES } from './fast-zbuffer.js';
import { samplesPerSide, type ViewOptions } from './options.js';
import { resolve } from './resolve.js';
import { type Region, SampleBuffer } from './sample-buffer.js';
import { layersOf, SeeThroughPass } from './see-through.js';
import { Shader } from './shader.js';
import { ScreenVertices, transformVertices } from './vertices.js';
import { keepEdges, LineDrawer } from './wireframe.js';

/** Everything that decides which triangle each sample shows, but the method. */
export interface Shot {
  readonly mesh: Mesh;
  readonly view: ViewOptions;
  /** Its size is in samples, of which a pixel may have several. */
  readonly camera: Camera;
}

export function shotOf(mesh: Mesh, view: ViewOptions, { width, height, pixelAspect }: Resolution): Shot {
  const side = samplesPerSide(view);
  return { mesh, view, camera: cameraFor(mesh, view, { width: width * side, height: height * side, pixelAspect }) };
}

export function viewpointOf(mesh: Mesh, camera: Camera): Viewpoint {
  const { width, height, modelToClip, distanceAt } = camera;
  const clipToModel = new Float64Array(16);
  mat4.invert(clipToModel, modelToClip);
  return {
    width,
    height,
    mesh,
    modelToClip,
    clipToModel,
    distanceAt,
    eye: eyeOf(clipToModel),
    project: (point) => project(camera, point),
  };
}

/** The 3D pipeline. It keeps its buffers from frame to frame, so it works on one frame at a time. */
export class Renderer {
  /** The milliseconds that the last whole frame spent in each stage, without its pauses. */
  readonly times = { transform: 0, rasterize: 0, shade: 0 };
  #transformMs = 0;
  #vertices = new ScreenVertices(0);
  #samples = new SampleBuffer(0, 0);
  #fast = new FastZBuffer(this.#samples);
  readonly #seeThrough = new SeeThroughPass();
  readonly #triangles = new ScreenTriangles();

  /** Transforms, clips and culls: the work that comes before any hidden-surface method. */
  *prepare(shot: Shot, method?: VisibilityMethod): Task<VisibilityJob> {
    const { mesh, view, camera } = shot;
    const triangles = this.#triangles;
    const cull = view.cull === 'back';
    triangles.clear();
    this.#transform(shot);
    if (!method?.inModelSpace) {
      yield* inBatches(mesh, (first, end) => assemble(mesh, this.#vertices, camera, cull, first, end, triangles));
    }
    return {
      ...viewpointOf(mesh, camera),
      triangles,
      cull,
      depthBits: view.depthBits,
      tiles: view.tiles,
      toScreen: addClipped.bind(undefined, camera, cull),
    };
  }

  /** Finds the triangle that each sample shows. The buffer is reused by the next frame. */
  *rasterize(shot: Shot, method: VisibilityMethod): Task<SampleBuffer> {
    yield* this.#draw(shot, method);
    return this.#samples.inFileOrder();
  }

  /** Paints `picture`. Call `inFileOrder` on the result before reading its ids. */
  *render(shot: Shot, method: VisibilityMethod, background: Color, picture: Framebuffer): Task<SampleBuffer> {
    const [mesh, busyMs] = yield* timed(this.#draw(shot, method));
    const samples = this.#samples;
    const start = performance.now();
    // The id view's colours come from the numbers themselves.
    if (shot.view.buffer === 'color') paint({ ...shot, mesh }, this.#vertices, samples, background, picture);
    else paint(shot, this.#vertices, samples.inFileOrder(), background, picture);
    this.times.transform = this.#transformMs;
    this.times.rasterize = busyMs - this.#transformMs;
    this.times.shade = performance.now() - start;
    return samples;
  }

  /** Fills the samples, and returns the mesh whose triangles they number: the shot's own, or a sorted copy. */
  *#draw(shot: Shot, method: VisibilityMethod): Task<Mesh> {
    const { mesh, view, camera } = shot;
    const cull = view.cull === 'back';
    const samples = this.#cleared(camera);
    const { depths } = this.#fast;
    const isTuned = method === zbuffer && view.buffer !== 'overdraw' && view.depthBits === 32;
    const isSolid = view.mode === 'solid' || view.mode === 'hidden-line';
    const { opaque, seeThrough } =
      view.buffer === 'color' && view.mode === 'solid' ? layersOf(mesh) : { opaque: mesh, seeThrough: undefined };
    if (isTuned && view.mode === 'solid' && !seeThrough && !mesh.loose) {
      const clusters = clustersFor(mesh);
      const drawn = clusters?.mesh ?? mesh;
      samples.region = this.#transform({ ...shot, mesh: drawn });
      samples.sources = clusters?.sources;
      samples.depths = depths;
      this.#fast.clear();
      yield* this.#fast.draw(drawn, this.#vertices, camera, cull, clusters);
      return drawn;
    }
    if (isSolid && !isTuned) {
      yield* method.draw(yield* this.prepare(shot, method), samples);
    } else {
      samples.region = this.#transform(shot);
      this.#fast.clear();
      const lines = new LineDrawer(mesh, this.#vertices, camera, samples, depths, samplesPerSide(view));
      if (isSolid) yield* this.#fast.draw(opaque, this.#vertices, camera, cull);
      else yield* inBatches(mesh, (first, end) => lines.triangles(first, end, view.mode === 'points', cull));
      // The other views describe triangles.
      if (view.buffer === 'color' || view.buffer === 'id') lines.loose();
      if (seeThrough) yield* this.#seeThrough.draw(shot, seeThrough, this.#vertices, samples, depths);
    }
    if (view.mode === 'hidden-line') keepEdges(samples, mesh);
    return mesh;
  }

  #transform({ mesh, camera }: Shot): Region {
    const start = performance.now();
    const count = mesh.positions.length / 3;
    if (this.#vertices.xs.length !== count) this.#vertices = new ScreenVertices(count);
    const region = transformVertices(mesh.positions, camera, this.#vertices);
    this.#transformMs = performance.now() - start;
    return region;
  }

  #cleared({ width, height }: Camera): SampleBuffer {
    if (this.#samples.width !== width || this.#samples.height !== height) {
      this.#samples = new SampleBuffer(width, height);
      this.#fast = new FastZBuffer(this.#samples);
    }
    this.#samples.clear();
    return this.#samples;
  }
}

const spareVertices = new WeakMap<Mesh, ScreenVertices>();

/** Colours samples that did not come from `Renderer.render`. */
export function shade(shot: Shot, samples: SampleBuffer, background: Color, picture: Framebuffer): void {
  const { mesh, camera } = shot;
  const vertices = spareVertices.get(mesh) ?? new ScreenVertices(mesh.positions.length / 3);
  spareVertices.set(mesh, vertices);
  transformVertices(mesh.positions, camera, vertices);
  paint(shot, vertices, samples, background, picture);
}

function paint(
  { mesh, view, camera }: Shot,
  vertices: ScreenVertices,
  samples: SampleBuffer,
  background: Color,
  picture: Framebuffer,
): void {
  if (view.buffer === 'color') resolve(samples, new Shader(mesh, view, camera, vertices), background, picture);
  else showBuffer(samples, mesh, view, camera, background, picture);
}

function* inBatches(mesh: Mesh, work: (first: number, end: number) => void): Task {
  const count = triangleCount(mesh);
  for (let first = 0; first < count; first += TRIANGLES_BETWEEN_PAUSES) {
    if (first > 0) yield first / count;
    work(first, Math.min(count, first + TRIANGLES_BETWEEN_PAUSES));
  }
}

/** The task's result, and the milliseconds it ran for. */
function* timed<Result>(task: Task<Result>): Task<[Result, number]> {
  for (let busyMs = 0; ; ) {
    const start = performance.now();
    const step = task.next();
    busyMs += performance.now() - start;
    if (step.done) return [step.value, busyMs];
    yield step.value;
  }
}
