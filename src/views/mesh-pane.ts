import { algorithmOf } from '../algorithms/catalog.js';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import type { VisibilityMethod } from '../algorithms/visibility/method.js';
import type { MeshScene } from '../formats/scene.js';
import { Playback } from '../lab/playback.js';
import { asSurface, meshRun, steppingView } from '../lab/run.js';
import { type Deadline, SlowValue } from '../lab/slow-value.js';
import { cameraFor, type Resolution } from '../pipeline/camera.js';
import { Renderer, type Shot, shade, shotOf } from '../pipeline/renderer.js';
import { SampleBuffer } from '../pipeline/sample-buffer.js';
import { Framebuffer } from '../raster/framebuffer.js';
import type { CanvasMark } from '../raster/probe.js';
import type { Surface } from '../raster/surface.js';
import type { CellGrid, Rect, Size } from '../terminal/cell-grid.js';
import { type CellMode, pixelAspectOf } from '../terminal/cell-modes.js';
import { cageMarks } from './cage.js';
import { paintMarks } from './marks.js';
import type { Pane, PaneRequest } from './pane.js';
import { PlaneCanvas } from './plane-canvas.js';
import { Stepper } from './stepper.js';
import { CANVAS } from './theme.js';
import { Viewport } from './viewport.js';

export const resolutionOf = ({ columns, rows }: Size, mode: CellMode): Resolution => ({
  width: Math.round(columns * mode.across),
  height: Math.round(rows * mode.down),
  pixelAspect: pixelAspectOf(mode),
});

/** A hidden-surface method on a mesh: whole frames while it turns, or one frame step by step. */
export class MeshPane implements Pane<MeshScene> {
  readonly stepper = new Stepper();
  viewport: Viewport | undefined;
  /** The last whole picture. */
  picture = new Framebuffer(0, 0);
  /** What `picture` was shaded from, while nothing newer is under way. */
  frame: { readonly shot: Shot; readonly samples: SampleBuffer } | undefined;
  handles: readonly CanvasMark[] = [];
  readonly #renderer = new Renderer();
  readonly #frame = new SlowValue<SampleBuffer>();
  #request: PaneRequest<MeshScene> | undefined;
  #playback: Playback<Surface & { samples: SampleBuffer }> | undefined;

  get progress(): number | undefined {
    return this.#frame.progress ?? this.stepper.progress;
  }

  get pixelsLit(): number {
    return this.picture.pixels.reduce((lit, color) => lit + (color === CANVAS.background ? 0 : 1), 0);
  }

  get refusal(): string | undefined {
    return this.#frame.refusal ?? this.stepper.refusal;
  }

  update(request: PaneRequest<MeshScene>, deadline: Deadline): void {
    const { size, mode } = request;
    const resolution = resolutionOf(size, mode);
    const { width, height } = resolution;
    if (this.picture.width !== width || this.picture.height !== height)
      this.picture = new Framebuffer(width, height, CANVAS.background);
    this.#request = request;
    this.viewport = new Viewport(size, 1 / mode.across, -0.5, height - 0.5, 1 / mode.down);
    const method = algorithmOf(visibilityFamily, request.algorithm);
    if (request.position === null) this.#updateFrame(request, method, resolution, deadline);
    else this.#updateStep(request, method, resolution, deadline);
  }

  paint(grid: CellGrid, rect: Rect): void {
    const canvas = this.#marked();
    if (canvas) canvas.show(grid, rect);
    else this.#request!.mode.blit(this.picture, grid, rect);
  }

  flatten(): Framebuffer {
    return this.#marked()?.flatten() ?? this.picture;
  }

  #marked(): PlaneCanvas | undefined {
    const {
      scene: { mesh, view, cage },
      size,
      mode,
      overlay,
      selected,
    } = this.#request!;
    const caged = cage ? cageMarks(cage, mesh, cameraFor(mesh, view, resolutionOf(size, mode)), selected) : [];
    const marks = [...(overlay ? [...caged, ...this.stepper.marks] : []), ...this.handles];
    if (marks.length === 0) return undefined;
    const canvas = new PlaneCanvas(this.viewport!, mode, true);
    canvas.ground.pixels.set(this.picture.pixels);
    paintMarks(canvas, marks);
    return canvas;
  }

  #updateFrame(
    request: PaneRequest<MeshScene>,
    method: VisibilityMethod,
    resolution: Resolution,
    deadline: Deadline,
  ): void {
    const {
      scene: { mesh, view },
      exact = false,
    } = request;
    this.stepper.clear();
    this.#playback = undefined;
    const shot = shotOf(mesh, exact ? steppingView(view) : view, resolution);
    const start = () => this.#renderer.render(shot, method, CANVAS.background, this.picture);
    const samples = this.#frame.get([mesh, view, exact, method, this.picture], start, deadline);
    this.frame = samples && { shot, samples };
  }

  #updateStep(
    request: PaneRequest<MeshScene>,
    method: VisibilityMethod,
    resolution: Resolution,
    deadline: Deadline,
  ): void {
    const {
      scene: { mesh, view },
      position,
      hurried = false,
    } = request;
    this.#frame.cancel();
    const shot = shotOf(mesh, steppingView(view), resolution);
    this.stepper.update([mesh, method, this.picture, view], () => meshRun(method, shot), position, hurried, deadline);
    const { trace, index } = this.stepper;
    this.frame = undefined;
    if (!trace) return;
    if (this.#playback?.trace !== trace) {
      this.#playback = new Playback(trace, () => {
        const samples = new SampleBuffer(resolution.width, resolution.height);
        return { ...asSurface(samples), samples };
      });
    }
    this.frame = { shot, samples: this.#playback.at(index).samples };
    shade(shot, this.frame.samples, CANVAS.background, this.picture);
  }
}
