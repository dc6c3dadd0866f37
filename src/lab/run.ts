import type { Figure, FigureAlgorithm, Outcome } from '../algorithms/algorithm.js';
import type { VisibilityJob, VisibilityMethod } from '../algorithms/visibility/method.js';
import { Renderer, type Shot } from '../pipeline/renderer.js';
import type { Probe } from '../raster/probe.js';
import type { Surface, TriangleSurface } from '../raster/surface.js';
import type { Task } from '../raster/task.js';

/** One algorithm on one input, ready to be run any number of times with the same result. */
export type Run = (surface: Surface, probe?: Probe) => Task<Outcome | undefined>;

export function figureRun(algorithm: FigureAlgorithm, figure: Figure): Run {
  return function* (surface, probe) {
    yield 0;
    return algorithm.draw(figure, surface, probe) as Outcome | undefined;
  };
}

/** In a mesh's run, the colour of a plot is the triangle that the pixel shows. */
export function meshRun(method: VisibilityMethod, shot: Shot): Run {
  let job: VisibilityJob | undefined;
  return function* (surface, probe) {
    job ??= yield* new Renderer().prepare(shot);
    yield* method.draw(job, { plot: (x, y, triangle) => surface.plot(x, y, 1, triangle) }, probe);
    return undefined;
  };
}

/** Lets a mesh's run be replayed onto the surface that it stands for. */
export const asSurface = (triangles: TriangleSurface): Surface => ({
  plot: (x, y, _coverage, triangle) => triangles.plot(x, y, triangle!),
});
