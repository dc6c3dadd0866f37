import type { Mesh } from '../raster/mesh.js';

const SLICES = 128;
const MARGIN = 0.96;
const outlines = new WeakMap<Mesh, Float64Array>();

/** How far the model reaches from its axis in each slice of its height, or −1 where there is nothing. */
function outlineOf(mesh: Mesh): Float64Array {
  let outline = outlines.get(mesh);
  if (outline) return outline;
  outline = new Float64Array(SLICES).fill(-1);
  const { positions, indices } = mesh;
  for (let corner = 0; corner < indices.length; corner++) {
    const at = 3 * indices[corner]!;
    const slice = Math.max(0, Math.min(SLICES - 1, Math.floor(((positions[at + 1]! + 1) / 2) * SLICES)));
    outline[slice] = Math.max(outline[slice]!, Math.sqrt(positions[at]! ** 2 + positions[at + 2]! ** 2));
  }
  outlines.set(mesh, outline);
  return outline;
}

/**
 * The least distance at which the model stays in view through a whole turn, and how far up that moves it.
 * `halfWidth` and `halfHeight` are the tangents of half the fields of view; `pitch` is in radians.
 */
export function fitToView(
  mesh: Mesh,
  pitch: number,
  halfWidth: number,
  halfHeight: number,
): { distance: number; lift: number } {
  const [sin, cos] = [Math.sin(pitch), Math.cos(pitch)];
  const [across, up] = [1 / (halfWidth * MARGIN), 1 / (halfHeight * MARGIN)];
  const outline = outlineOf(mesh);
  let [top, bottom, side] = [-Infinity, -Infinity, 0];
  for (let level = 0; level <= SLICES; level++) {
    const reach = Math.max(outline[level - 1] ?? -1, outline[level] ?? -1);
    if (reach < 0) continue;
    // A vertex sweeps a circle, which must lie inside the top, bottom and side planes.
    const y = (2 * level) / SLICES - 1;
    top = Math.max(top, y * (sin + cos * up) + reach * Math.abs(cos - sin * up));
    bottom = Math.max(bottom, y * (sin - cos * up) + reach * Math.abs(cos + sin * up));
    side = Math.max(side, y * sin + reach * Math.sqrt(cos * cos + across * across));
  }
  return { distance: Math.max(side, (top + bottom) / 2), lift: (bottom - top) / (2 * up) };
}
