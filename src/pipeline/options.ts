import type { OptionSpecs } from '../raster/option.js';

export interface ViewOptions {
  readonly yaw: number;
  readonly pitch: number;
  /** When absent, the model fills the view. */
  readonly distance?: number;
  readonly zoom: number;
  readonly fov: number;
  readonly cull: 'none' | 'back';
  readonly mode: 'solid' | 'wireframe';
  readonly shading: 'flat' | 'gouraud';
  readonly antialias: 'none' | '2x' | '3x' | '4x';
  readonly buffer: 'color' | 'depth' | 'id' | 'normal' | 'overdraw';
}

export const DEFAULT_VIEW: ViewOptions = {
  yaw: 30,
  pitch: 20,
  zoom: 1,
  fov: 35,
  cull: 'none',
  mode: 'solid',
  shading: 'gouraud',
  antialias: '2x',
  buffer: 'color',
};

export const VIEW_OPTIONS: OptionSpecs<ViewOptions> = {
  yaw: { kind: 'number', min: -36_000, max: 36_000, help: 'turn about the up axis, in degrees' },
  pitch: { kind: 'number', min: -90, max: 90, help: 'look down on the model, in degrees' },
  distance: { kind: 'number', min: 0, max: 1000, help: 'from eye to centre, in half diagonals of the bounds' },
  zoom: { kind: 'number', min: 0.05, max: 200, help: 'divides the distance' },
  fov: {
    kind: 'number',
    min: 1,
    max: 170,
    stops: [10, 20, 35, 45, 60, 90],
    help: 'vertical field of view, in degrees',
  },
  cull: { kind: 'choice', values: ['none', 'back'], help: 'which faces to discard' },
  mode: { kind: 'choice', values: ['solid', 'wireframe'], help: 'what to draw of each triangle' },
  shading: { kind: 'choice', values: ['flat', 'gouraud'], help: 'light each face or each vertex' },
  antialias: { kind: 'choice', values: ['none', '2x', '3x', '4x'], help: 'samples along each side of a pixel' },
  buffer: { kind: 'choice', values: ['color', 'depth', 'id', 'normal', 'overdraw'], help: 'what the picture shows' },
};

/** Only colours can be averaged; the other buffers hold one sample a pixel. */
export const samplesPerSide = ({ antialias, buffer }: ViewOptions): number =>
  antialias === 'none' || buffer !== 'color' ? 1 : Number.parseInt(antialias, 10);
