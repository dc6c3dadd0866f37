import { show } from '../../raster/notation.js';
import type { Octant } from './octant.js';

/** The nearest whole number; an exact half goes up only when `upOnTie`. */
export function round(value: number, upOnTie: boolean): number {
  const below = Math.floor(value);
  const rest = value - below;
  return rest > 0.5 || (rest === 0.5 && upOnTie) ? below + 1 : below;
}

/** Says how the floating-point height `y` at column `x` became the pixel `rounded`, and owns up to a missed tie. */
export function roundingNote(octant: Octant, x: number, y: number, rounded: number): string {
  const axis = octant.steep ? 0 : 1;
  const [name, real, pixel] = ['xy'[axis], octant.point(x, y)[axis], show(octant.point(x, rounded)[axis])];
  const tie = octant.dx > 0 && 2 * ((x * octant.dy) % octant.dx) === octant.dx;
  if (!tie) return `${name} = ${show(real)} rounds to ${pixel}`;
  const drift = y - (Math.floor(y) + 0.5);
  if (drift === 0) {
    return `${name} = ${show(real)}: a tie, and the rule is to ${octant.stepsOnTie ? 'step' : 'stay'}, so ${pixel}`;
  }
  return `${name} = ${show(real)} should tie, but floating point is off by ${show(drift.toExponential(0))}, so ${pixel}`;
}
