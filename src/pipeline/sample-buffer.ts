import type { TriangleSurface } from '../raster/surface.js';

/** What each sample of a frame shows, bottom row first. */
export class SampleBuffer implements TriangleSurface {
  readonly width: number;
  readonly height: number;
  /** 0 for the background, else 1 + the triangle's place in the mesh. */
  readonly ids: Int32Array;
  /** How often `plot` wrote each sample. */
  readonly writes: Uint16Array;
  /** What blended triangles lay over each sample: premultiplied red, green and blue, and alpha. */
  veils: Float32Array | undefined;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.ids = new Int32Array(width * height);
    this.writes = new Uint16Array(width * height);
  }

  clear(): void {
    this.ids.fill(0);
    this.writes.fill(0);
    this.veils = undefined;
  }

  plot(x: number, y: number, triangle: number): void {
    this.ids[y * this.width + x] = triangle + 1;
    this.writes[y * this.width + x]!++;
  }
}
