import { type Figure, pointsOf } from '../algorithms/algorithm.js';
import { figureFamilyOf } from '../algorithms/catalog.js';
import { admit } from '../algorithms/limits.js';
import { boundsOf, cornersOf, type Point } from '../raster/geometry.js';
import type { Desk } from './state.js';

/** Throws an `InputError` for a figure that the family cannot take. The view grows to hold it. */
export function withFigure(desk: Desk, wanted: Figure): Desk {
  if (desk.scene.kind !== 'figure' || !desk.framing) return desk;
  const family = figureFamilyOf(desk.scene.family);
  const figure = admit(family, wanted);
  const box = boundsOf([...cornersOf(desk.framing.box), ...cornersOf(family.extent(figure))]);
  return { ...desk, scene: { ...desk.scene, figure }, framing: { ...desk.framing, box } };
}

export function movePoint(desk: Desk, [across, up]: Point): Desk {
  if (desk.scene.kind !== 'figure') return desk;
  const { figure } = desk.scene;
  let index = 0;
  const polygons = figure.polygons.map((polygon) =>
    polygon.map((ring) =>
      ring.map((point): Point => (index++ === desk.selected ? [point[0] + across, point[1] + up] : point)),
    ),
  );
  return withFigure(desk, { ...figure, polygons });
}

export function selectPoint(desk: Desk, by: number): Desk {
  if (desk.scene.kind !== 'figure') return desk;
  const count = pointsOf(desk.scene.figure).length;
  return { ...desk, selected: (desk.selected + by + count) % count };
}
