import { plural, showPoint } from '../../raster/notation.js';
import type { Mark, TableMark } from '../../raster/probe.js';
import type { FigureAlgorithm } from '../algorithm.js';
import { MOST_LISTED } from '../fill/spans.js';
import { type Corner, connect, cornerFacing, loopFrom, type Triangle, triangleAt, type Vertex } from './corner.js';
import { type Cutting, diagonalMark, PREPARATION, triangleMarks, triangulate } from './cutting.js';
import { leftToRight, orientation } from './predicates.js';

interface Piece {
  /** Right to left, so that the leftmost is last. It may still list corners that have gone to another piece. */
  readonly order: Corner[];
  readonly corners: Set<Corner>;
}

export const leftmostVertex: FigureAlgorithm = {
  id: 'leftmost-vertex',
  title: 'Leftmost vertex',
  summary: 'cuts or splits',
  pseudocode: [
    PREPARATION,
    'push the polygon',
    'while a piece is on the stack:',
    ' A = leftmost; B, C beside it',
    ' if ABC is empty: cut it off',
    ' else D = the vertex in ABC',
    '   that is furthest from BC',
    '  split along AD; push both',
  ],
  columns: ['A', 'D', 'result'],
  options: [],
  draw: (figure, surface, probe) => triangulate(figure, surface, probe, cutFromLeft),
};

function cutFromLeft(loop: Corner[], { tree, probe, cut }: Cutting): void {
  const stack = [pieceOf(loop)];
  while (stack.length > 0) {
    const piece = stack.at(-1)!;
    const corner = leftmostOf(piece);
    if (piece.corners.size === 3) {
      stack.pop();
      cut(corner, 4);
      continue;
    }
    const triangle = triangleAt(corner);
    probe?.count('corners tried');
    probe?.at(3)?.step({
      vars: { corner: showPoint(corner.at), pieces: stack.length },
      note: `A = ${showPoint(corner.at)} is the leftmost of ${plural(piece.corners.size, 'corner')}, so it must be convex. Is any other vertex in ABC?`,
      marks: [...triangleMarks(triangle, 'candidate'), stackTable(stack)],
    });

    const intruders = tree.intruders(triangle);
    if (intruders.length === 0) {
      piece.corners.delete(corner);
      cut(corner, 4);
      continue;
    }
    const furthest = furthestFromBase(intruders, triangle);
    const focus: Mark = { kind: 'point', at: furthest.at, role: 'focus', text: 'D' };
    probe?.at(5)?.step({
      vars: { corner: showPoint(corner.at), inside: intruders.length },
      note:
        intruders.length === 1
          ? `D = ${showPoint(furthest.at)} is in ABC, so BC would run into the boundary.`
          : `${plural(intruders.length, 'vertex', 'vertices')} are in ABC. D = ${showPoint(furthest.at)} is furthest from BC, so no edge can come between it and A.`,
      marks: [
        ...triangleMarks(triangle, 'rejected'),
        ...intruders
          .slice(0, MOST_LISTED)
          .filter((vertex) => vertex !== furthest)
          .map(({ at }): Mark => ({ kind: 'point', at, role: 'candidate' })),
        focus,
        stackTable(stack),
      ],
    });

    const part = splitOff(piece, corner, cornerFacing(furthest, corner.at));
    stack.push(part);
    probe?.count('splits');
    probe?.at(7)?.step({
      vars: { A: showPoint(corner.at), D: showPoint(furthest.at), result: 'split' },
      note: `The diagonal from ${showPoint(corner.at)} to ${showPoint(furthest.at)} leaves pieces of ${part.corners.size} and ${piece.corners.size} corners. The smaller goes on top.`,
      marks: [
        diagonalMark(corner.at, furthest.at),
        { kind: 'segment', from: corner.at, to: furthest.at, role: 'chosen' },
        { kind: 'point', at: corner.at, role: 'chosen', text: 'A' },
        focus,
        stackTable(stack),
      ],
    });
  }
}

const pieceOf = (loop: Corner[]): Piece => ({
  order: loop.toSorted((a, b) => leftToRight(b.at, a.at)),
  corners: new Set(loop),
});

function leftmostOf({ order, corners }: Piece): Corner {
  while (!corners.has(order.at(-1)!)) order.pop();
  return order.at(-1)!;
}

/** The area of B, P, C, Q is half of |BC| times how much further P is from BC than Q. */
const furthestFromBase = (intruders: readonly Vertex[], [b, , c]: Triangle): Vertex =>
  intruders.reduce((best, vertex) => (orientation([b, vertex.at, c, best.at]) > 0 ? vertex : best));

/** Takes the smaller side of the diagonal out of `piece`, at a cost that depends on that side alone. */
function splitOff(piece: Piece, a: Corner, d: Corner): Piece {
  let [ahead, behind] = [a, a];
  while (ahead !== d && behind !== d) [ahead, behind] = [ahead.next, behind.previous];
  const loop = loopFrom(ahead === d ? connect(a, d) : connect(d, a));
  for (const corner of loop) piece.corners.delete(corner);
  return pieceOf(loop);
}

const stackTable = (stack: readonly Piece[]): TableMark => ({
  kind: 'table',
  title: 'Stack',
  columns: ['leftmost', 'corners'],
  rows: stack.map((piece) => [showPoint(leftmostOf(piece).at), piece.corners.size]).reverse(),
  highlight: 0,
});
