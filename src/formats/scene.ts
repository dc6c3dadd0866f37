import type { Figure } from '../algorithms/algorithm.js';
import type { ViewOptions } from '../pipeline/options.js';
import type { Mesh } from '../raster/mesh.js';

interface SceneBase {
  readonly family: string;
  readonly title: string;
  /** What to look for, in a sentence or two. */
  readonly description: string;
  /** The algorithm it opens with. */
  readonly algorithm: string;
}

export interface FigureScene extends SceneBase {
  readonly kind: 'figure';
  readonly figure: Figure;
}

export interface MeshScene extends SceneBase {
  readonly kind: 'mesh';
  readonly mesh: Mesh;
  readonly view: ViewOptions;
}

export type Scene = FigureScene | MeshScene;

/** A scene that can be listed without the cost of building it. */
export interface SceneEntry {
  readonly id: string;
  readonly family: string;
  readonly title: string;
  /** A mesh to look at, rather than a lesson. */
  readonly model: boolean;
  load(): Scene | Promise<Scene>;
}
