import { boundsOf } from '../../raster/geometry.js';
import { plural } from '../../raster/notation.js';
import { type FigureFamily, pointsOf } from '../algorithm.js';
import { MAX_POINTS } from '../limits.js';
import { barycentric } from './barycentric.js';
import { edgeTable } from './edge-table.js';

export const fillFamily: FigureFamily = {
  id: 'fill',
  title: 'Fill',
  algorithms: [edgeTable, barycentric],
  defaultAlgorithm: 'edge-table',
  input: {
    description: 'three or more vertices',
    example: '1,1 9,3 4,8',
    closed: true,
    minPoints: 3,
    maxPoints: MAX_POINTS,
    whole: false,
  },
  describe: (figure) => plural(pointsOf(figure).length, 'vertex', 'vertices'),
  extent: (figure) => boundsOf(pointsOf(figure)),
  backdrop: (figure) => figure.polygons.flat().map((ring) => ({ kind: 'region', ring, role: 'ideal' })),
};
