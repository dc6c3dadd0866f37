import { boundsOf } from '../../raster/geometry.js';
import { showPoint } from '../../raster/notation.js';
import type { FigureFamily } from '../algorithm.js';
import { bresenham } from './bresenham.js';
import { dda } from './dda.js';
import { endsOf } from './octant.js';

export const lineFamily: FigureFamily = {
  id: 'line',
  title: 'Lines',
  algorithms: [dda, bresenham],
  defaultAlgorithm: 'bresenham',
  input: { description: 'two end points', example: '0,0 9,4', closed: false, minPoints: 2, maxPoints: 2, whole: true },
  describe: (figure) => endsOf(figure).map(showPoint).join(' → '),
  extent: (figure) => boundsOf(endsOf(figure)),
  backdrop(figure) {
    const [from, to] = endsOf(figure);
    return [{ kind: 'segment', from, to, role: 'ideal' }];
  },
};
