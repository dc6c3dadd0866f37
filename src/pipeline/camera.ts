import { mat4 } from 'gl-matrix';
import type { Point, Vec3 } from '../raster/geometry.js';
import { type Mesh, radiusOf } from '../raster/mesh.js';
import { fitToView } from './framing.js';
import type { ViewOptions } from './options.js';

/** The size of a picture. `pixelAspect` is a pixel's width over its height. */
export interface Resolution {
  readonly width: number;
  readonly height: number;
  readonly pixelAspect?: number;
}

/** Matrices are in column order, as in OpenGL. */
export interface Camera {
  readonly width: number;
  readonly height: number;
  readonly modelToEye: Float64Array;
  readonly modelToClip: Float64Array;
  /** A depth, from −1 to 1, as the distance in front of the eye in the file's units. */
  distanceAt(depth: number): number;
}

const NEAREST = 0.01;
/** The model lies within 1 of the origin; the near and far planes stand just clear of it. */
const CLEARANCE = 1.02;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function cameraFor(mesh: Mesh, view: ViewOptions, { width, height, pixelAspect = 1 }: Resolution): Camera {
  const aspect = (width * pixelAspect) / height;
  const halfHeight = Math.tan(radians(view.fov) / 2);
  const pitch = radians(view.pitch);
  const fit =
    view.distance === undefined
      ? fitToView(mesh, pitch, halfHeight * aspect, halfHeight)
      : { distance: view.distance, lift: 0 };
  const distance = fit.distance / view.zoom;
  const [near, far] = [Math.max(NEAREST, distance - CLEARANCE), distance + CLEARANCE];

  const modelToEye = new Float64Array(16);
  mat4.fromTranslation(modelToEye, [0, fit.lift / view.zoom, -distance]);
  mat4.rotateX(modelToEye, modelToEye, pitch);
  mat4.rotateY(modelToEye, modelToEye, radians(view.yaw));
  const modelToClip = new Float64Array(16);
  mat4.perspective(modelToClip, radians(view.fov), aspect, near, far);
  mat4.multiply(modelToClip, modelToClip, modelToEye);

  const unit = radiusOf(mesh);
  const distanceAt = (depth: number): number =>
    depth === Infinity ? Infinity : (unit * 2 * near * far) / (far + near - depth * (far - near));
  return { width, height, modelToEye, modelToClip, distanceAt };
}

/** Where a point of model space is seen, in samples from the bottom left; undefined when it is behind the eye. */
export function project({ modelToClip: m, width, height }: Camera, [x, y, z]: Vec3): Point | undefined {
  const clip = (row: number): number => m[row]! * x + m[row + 4]! * y + m[row + 8]! * z + m[row + 12]!;
  const w = clip(3);
  return w > 0 ? [((clip(0) / w + 1) * width - 1) / 2, ((clip(1) / w + 1) * height - 1) / 2] : undefined;
}
