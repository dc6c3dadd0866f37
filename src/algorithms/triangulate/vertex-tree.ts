import { type Box, boundsOf, type Point } from '../../raster/geometry.js';
import { checkWork } from '../limits.js';
import type { Triangle, Vertex } from './corner.js';
import { side } from './predicates.js';

interface Branch {
  readonly box: Box;
  readonly halves?: readonly [Branch, Branch];
  readonly vertices: readonly Vertex[];
}

const LEAF_SIZE = 8;
const MOST_VISITS = 30_000_000;

/** A k-d tree, so that a triangle is tested only against the vertices near it. */
export class VertexTree {
  private readonly root: Branch;
  private visits = 0;
  /** How many vertices have been tested against a triangle. */
  tests = 0;

  constructor(vertices: readonly Vertex[]) {
    this.root = branchOf([...vertices]);
  }

  /** Up to `most` vertices that are not yet cut off and lie in or on the triangle, other than its own three. */
  intruders(triangle: Triangle, most = Infinity): Vertex[] {
    const [a, b, c] = triangle;
    const [xMin, yMin, xMax, yMax] = boundsOf(triangle);
    const found: Vertex[] = [];
    const waiting = [this.root];
    while (waiting.length > 0) {
      const { box, halves, vertices } = waiting.pop()!;
      this.visits++;
      if (box[0] > xMax || box[1] > yMax || box[2] < xMin || box[3] < yMin) continue;
      if (isRightOf(a, b, box) || isRightOf(b, c, box) || isRightOf(c, a, box)) continue;
      if (halves) waiting.push(halves[1], halves[0]);
      for (const vertex of vertices) {
        const { at, corners } = vertex;
        if (corners.size === 0 || at === a || at === b || at === c) continue;
        this.tests++;
        if (side(a, b, at) >= 0 && side(b, c, at) >= 0 && side(c, a, at) >= 0 && found.push(vertex) === most) {
          return found;
        }
      }
    }
    checkWork(this.visits + this.tests, 'or more inside tests', MOST_VISITS);
    return found;
  }
}

function branchOf(vertices: Vertex[]): Branch {
  const box = boundsOf(vertices.map(({ at }) => at));
  if (vertices.length <= LEAF_SIZE) return { box, vertices };
  const axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1;
  const upper = vertices.sort((a, b) => a.at[axis] - b.at[axis]).splice(vertices.length >> 1);
  return { box, halves: [branchOf(vertices), branchOf(upper)], vertices: [] };
}

/** Whether even the box's furthest corner to the left of from → to lies on its right. */
const isRightOf = (from: Point, to: Point, box: Box): boolean =>
  side(from, to, [box[to[1] > from[1] ? 0 : 2], box[to[0] > from[0] ? 3 : 1]]) < 0;
