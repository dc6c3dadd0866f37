import { type Point, type Polygon, samePoint, turn } from '../../raster/geometry.js';

type Segment = readonly [first: Point, last: Point];

const inSweepOrder = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];
const sideOf = (segment: Segment, point: Point): number => Math.sign(turn(segment[0], segment[1], point));
const straddles = (a: Segment, b: Segment): boolean => sideOf(a, b[0]) * sideOf(a, b[1]) < 0;
const cross = (a?: Segment, b?: Segment): boolean => !!a && !!b && straddles(a, b) && straddles(b, a);

/**
 * Whether no two edges cross, touch or overlap, apart from neighbours at their vertex. It is the sweep of Shamos and Hoey:
 * two edges lie next to each other in the sweep before they first cross, so only such pairs are tested.
 */
export function isSimple(polygon: Polygon): boolean {
  const rings = polygon.map((ring) => ring.filter((point, i) => !samePoint(point, ring.at(i - 1)!)));
  if (rings[0]!.length < 3) return false;
  const vertices = rings
    .flatMap((ring) => ring.map((at, i) => ({ at, neighbours: [ring.at(i - 1)!, ring[(i + 1) % ring.length]!] })))
    .sort((a, b) => inSweepOrder(a.at, b.at));

  // From the bottom up.
  const active: Segment[] = [];
  return vertices.every(({ at, neighbours }, i) => {
    if (i > 0 && samePoint(at, vertices[i - 1]!.at)) return false;
    const starting = neighbours.filter((to) => inSweepOrder(at, to) < 0).map((to): Segment => [at, to]);
    const ending = 2 - starting.length;
    const place = countBelow(active, at);
    let through = 0;
    while (place + through < active.length && sideOf(active[place + through]!, at) === 0) through++;
    if (through !== ending) return false;
    if (ending === 0) {
      const side = sideOf(starting[0]!, starting[1]![1]);
      if (side === 0) return false;
      if (side < 0) starting.reverse();
    }
    active.splice(place, ending, ...starting);
    const above = place + starting.length;
    return !cross(active[place - 1], active[place]) && !cross(active[above - 1], active[above]);
  });
}

function countBelow(active: readonly Segment[], point: Point): number {
  let [low, high] = [0, active.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sideOf(active[middle]!, point) > 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
