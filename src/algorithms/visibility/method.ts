import type { Mesh } from '../../raster/mesh.js';
import type { Probe } from '../../raster/probe.js';
import type { TriangleSurface } from '../../raster/surface.js';
import type { Task } from '../../raster/task.js';
import type { Algorithm } from '../algorithm.js';
import type { ScreenTriangles } from './screen-triangles.js';

/** One frame's work for a hidden-surface method. Pixels run from (0, 0) at the bottom left. */
export interface VisibilityJob {
  readonly width: number;
  readonly height: number;
  readonly mesh: Mesh;
  /** The mesh after transformation, clipping and culling. */
  readonly triangles: ScreenTriangles;
  /** A depth as people read it: the distance in front of the eye, in the file's units. */
  distanceAt(depth: number): number;
}

export interface VisibilityMethod extends Algorithm {
  draw(job: VisibilityJob, surface: TriangleSurface, probe?: Probe): Task;
}
