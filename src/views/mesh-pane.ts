import { algorithmOf } from '../algorithms/catalog.js';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import type { VisibilityMethod } from '../algorithms/visibility/method.js';
import type { MeshScene } from '../formats/scene.js';
import { Playback } from '../lab/playback.js';
import { asSurface, meshRun, steppingView } from '../lab/run.js';
import { type Deadline, SlowValue, sameKeys } from '../lab/slow-value.js';
import type { Resolution } from '../pipeline/camera.js';
import type { ViewOptions } from '../pipeline/options.js';
import { Renderer, type Shot, shade, shotOf } from '../pipeline/renderer.js';
import { SampleBuffer } from '../pipeline/sample-buffer.js';
import { Framebuffer } from '../raster/framebuffer.js';
import type { Surface } from '../raster/surface.js';
import type { CellGrid, Rect, Size } from '../terminal/cell-grid.js';
import { type CellMode, pixelAspectOf } from '../terminal/cell-modes.js';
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
  readonly #renderer = new Renderer();
  readonly #frame = new SlowValue<SampleBuffer>();
  #request: PaneRequest<MeshScene> | undefined;
  /** What the frame under way is of, and from where. */
  #subject: readonly unknown[] = [];
  #view: ViewOptions | undefined;
  #playback: Playback<Surface & { samples: SampleBuffer }> | undefined;

  get progress(): number | undefined {
    if (this.#request?.position !== null) return this.stepper.progress;
    return this.#frame.progress ?? (this.#view === this.#request.scene.view ? undefined : 0);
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
    if (request.position === null) this.#updateFrame(request.scene, method, resolution, deadline);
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
    const { mode, overlay, handles = [] } = this.#request!;
    const marks = [...(overlay ? this.stepper.marks : []), ...handles];
    if (marks.length === 0) return undefined;
    const canvas = new PlaneCanvas(this.viewport!, mode);
    canvas.ground.pixels.set(this.picture.pixels);
    paintMarks(canvas, marks);
    return canvas;
  }

  #updateFrame({ mesh, view }: MeshScene, method: VisibilityMethod, resolution: Resolution, deadline: Deadline): void {
    this.stepper.clear();
    this.#playback = undefined;
    // A slow frame is finished though the camera has moved on, or a turning mesh would never be seen.
    const subject = [mesh, method, this.picture];
    if (this.#frame.progress === undefined || !sameKeys(subject, this.#subject)) this.#view = view;
    this.#subject = subject;
    const shot = shotOf(mesh, this.#view!, resolution);
    const start = () => this.#renderer.render(shot, method, CANVAS.background, this.picture);
    const samples = this.#frame.get([...subject, this.#view], start, deadline);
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
