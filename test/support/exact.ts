// Slow, obvious references in exact arithmetic. They share no code with the algorithms.

const abs = (value) => (value < 0n ? -value : value);

/** For each place along the major axis, the one or two pixels nearest the line; of two, the one nearer the start first. */
export function nearestPixels(from, to) {
  const major = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]) ? 1 : 0;
  const minor = 1 - major;
  const [run, rise] = [to[major] - from[major], to[minor] - from[minor]];
  return Array.from({ length: Math.abs(run) + 1 }, (_, k) => {
    const guess = run === 0 ? 0 : Math.floor((k * Math.abs(rise)) / Math.abs(run));
    const gap = (j) => abs(BigInt(j) * BigInt(Math.abs(run) || 1) - BigInt(k) * BigInt(Math.abs(rise)));
    const offsets = [guess - 1, guess, guess + 1, guess + 2];
    return offsets
      .filter((j) => offsets.every((other) => gap(j) <= gap(other)))
      .map((j) => {
        const [along, across] = [from[major] + k * Math.sign(run) + 0, from[minor] + j * (Math.sign(rise) || 1) + 0];
        return major === 0 ? [along, across] : [across, along];
      });
  });
}

// A centre is nudged right, and up by far less, so it is never on an edge and left and bottom edges own it.
const SCALE = 10n ** 24n;
const [NUDGE_RIGHT, NUDGE_UP] = [10n ** 12n, 1n];

/** The winding number of rings round a pixel's centre. Coordinates are multiples of 1/16. */
export function windingAt(rings, x, y) {
  const exact = (value) => (BigInt(value * 16) * SCALE) / 16n;
  const [px, py] = [exact(x) + NUDGE_RIGHT, exact(y) + NUDGE_UP];
  let winding = 0;
  for (const ring of rings) {
    ring.forEach((point, i) => {
      const [[ax, ay], [bx, by]] = [point.map(exact), ring[(i + 1) % ring.length].map(exact)];
      const side = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
      if (ay < py && by > py && side > 0n) winding++;
      if (ay > py && by < py && side < 0n) winding--;
    });
  }
  return winding;
}

export function pixelsInside(rings, rule = 'evenodd') {
  const range = (axis) => {
    const values = rings.flat().map((point) => point[axis]);
    const low = Math.floor(Math.min(...values)) - 1;
    return Array.from({ length: Math.ceil(Math.max(...values)) + 2 - low }, (_, i) => low + i);
  };
  const isInside = (winding) => (rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0);
  return range(1).flatMap((y) =>
    range(0)
      .filter((x) => isInside(windingAt(rings, x, y)))
      .map((x) => [x, y]),
  );
}
