import { type Material, type Mesh, triangleCount } from '../raster/mesh.js';
import type { Camera } from './camera.js';
import { Fragment } from './fragment.js';
import { Lighting } from './lighting.js';
import { TextureSampler } from './mipmap.js';
import { type Normals, normalsOf } from './normals.js';
import type { ViewOptions } from './options.js';

const PER_PIXEL = 0;
const PER_VERTEX = 1;
const PER_FACE = 2;

/** Colours samples, whichever hidden-surface method chose their triangles. */
export class Shader {
  /** Set by `shade`: red, green and blue in linear light, and alpha. */
  readonly color = new Float64Array(4);
  readonly #mesh: Mesh;
  readonly #camera: Camera;
  readonly #triangles: number;
  readonly #rate: number;
  readonly #normals: Normals;
  readonly #fragment: Fragment;
  readonly #lighting: Lighting;
  /** Each material's colour and opacity. */
  readonly #tints: Float64Array;
  readonly #samplers: readonly (TextureSampler | undefined)[];
  /** The light at each corner of the selected triangle, for Gouraud shading. */
  readonly #cornerLights = new Float64Array(12);
  #triangle = -1;
  #material = 0;

  constructor(mesh: Mesh, view: ViewOptions, camera: Camera) {
    this.#mesh = mesh;
    this.#camera = camera;
    this.#triangles = triangleCount(mesh);
    this.#rate = { phong: PER_PIXEL, gouraud: PER_VERTEX, flat: PER_FACE }[view.shading];
    this.#normals = normalsOf(mesh);
    this.#fragment = new Fragment(mesh, camera, view.texture === 'affine');
    this.#lighting = new Lighting(camera, view);
    ({ tints: this.#tints, samplers: this.#samplers } = paletteOf(mesh.materials));
    if (!mesh.uvs || view.texture === 'none') this.#samplers = [];
  }

  /** Shades the point of `triangle` at (x, y), in half samples, so that the corner between samples is a whole number. */
  shade(triangle: number, x: number, y: number): void {
    if (triangle >= this.#triangles) {
      this.#shadeLoose(triangle - this.#triangles);
      return;
    }
    if (triangle !== this.#triangle) this.#select(triangle);
    this.#fragment.locateHalves(x, y);
    if (this.#rate === PER_PIXEL) this.#lightPixel(triangle);
    else if (this.#rate === PER_VERTEX) this.#blendCornerLights();

    const { color } = this;
    const tint = 4 * this.#material;
    color[0] = this.#tints[tint]!;
    color[1] = this.#tints[tint + 1]!;
    color[2] = this.#tints[tint + 2]!;
    color[3] = this.#tints[tint + 3]!;
    if (this.#mesh.colors) this.#applyVertexColors(triangle);
    if (this.#samplers.length > 0) this.#applyTexture(triangle);
    const { light } = this.#lighting;
    color[0] = color[0]! * light[0]! + light[3]!;
    color[1] = color[1]! * light[1]! + light[3]!;
    color[2] = color[2]! * light[2]! + light[3]!;
  }

  #select(triangle: number): void {
    this.#triangle = triangle;
    this.#fragment.select(triangle);
    const { triangleMaterials } = this.#mesh;
    this.#material = triangleMaterials ? triangleMaterials[triangle]! : 0;
    if (this.#rate === PER_FACE) {
      this.#lightNormal(this.#normals.faces, 4 * triangle);
      return;
    }
    this.#normals.smooth(triangle);
    if (this.#rate === PER_PIXEL) return;
    for (let corner = 0; corner < 3; corner++) {
      this.#lightNormal(this.#normals.corners, 9 * triangle + 3 * corner);
      for (let i = 0; i < 4; i++) this.#cornerLights[4 * corner + i] = this.#lighting.light[i]!;
    }
  }

  /** Both sides of a face are lit, so open meshes and mixed winding look right. */
  #lightNormal(normals: Float32Array, at: number): void {
    const { normal } = this.#lighting;
    const sign = this.#fragment.front ? 1 : -1;
    normal[0] = sign * normals[at]!;
    normal[1] = sign * normals[at + 1]!;
    normal[2] = sign * normals[at + 2]!;
    this.#lighting.shine();
  }

  #lightPixel(triangle: number): void {
    const { weights, front } = this.#fragment;
    const { corners } = this.#normals;
    const { normal } = this.#lighting;
    const a = front ? weights[0]! : -weights[0]!;
    const b = front ? weights[1]! : -weights[1]!;
    const c = front ? weights[2]! : -weights[2]!;
    const at = 9 * triangle;
    normal[0] = a * corners[at]! + b * corners[at + 3]! + c * corners[at + 6]!;
    normal[1] = a * corners[at + 1]! + b * corners[at + 4]! + c * corners[at + 7]!;
    normal[2] = a * corners[at + 2]! + b * corners[at + 5]! + c * corners[at + 8]!;
    this.#lighting.shine();
  }

  #blendCornerLights(): void {
    const { weights } = this.#fragment;
    const { light } = this.#lighting;
    const corners = this.#cornerLights;
    for (let i = 0; i < 4; i++)
      light[i] = weights[0]! * corners[i]! + weights[1]! * corners[4 + i]! + weights[2]! * corners[8 + i]!;
  }

  #applyVertexColors(triangle: number): void {
    const { values, indices } = this.#mesh.colors!;
    const { weights } = this.#fragment;
    const a = 3 * indices[3 * triangle]!;
    const b = 3 * indices[3 * triangle + 1]!;
    const c = 3 * indices[3 * triangle + 2]!;
    for (let i = 0; i < 3; i++)
      this.color[i]! *= weights[0]! * values[a + i]! + weights[1]! * values[b + i]! + weights[2]! * values[c + i]!;
  }

  #applyTexture(triangle: number): void {
    const sampler = this.#samplers[this.#material];
    if (!sampler) return;
    this.#fragment.interpolatePairs(this.#mesh.uvs!, triangle, sampler.place);
    sampler.sample();
    for (let i = 0; i < 4; i++) this.color[i]! *= sampler.texel[i]!;
  }

  /** Points and lines have no surface to light, so they dim with distance instead. */
  #shadeLoose(index: number): void {
    const { positions, loose } = this.#mesh;
    const m = this.#camera.modelToEye;
    const at = 3 * loose!.indices[2 * index]!;
    const nearness = m[2]! * positions[at]! + m[6]! * positions[at + 1]! + m[10]! * positions[at + 2]!;
    const fade = loose!.colors ? 0.8 + 0.35 * nearness : Math.max(0.08, 0.6 + 1.1 * nearness);
    for (let i = 0; i < 3; i++)
      this.color[i] = fade * (loose!.colors ? loose!.colors[3 * index + i]! : this.#tints[i]!);
    this.color[3] = 1;
  }
}

interface Palette {
  readonly tints: Float64Array;
  readonly samplers: readonly (TextureSampler | undefined)[];
}

const palettes = new WeakMap<readonly Material[], Palette>();

/** Materials in the form that shading reads fastest. There are no samplers at all when none has a texture. */
export function paletteOf(materials: readonly Material[]): Palette {
  let palette = palettes.get(materials);
  if (!palette) {
    const textured = materials.some(({ texture }) => texture);
    palette = {
      tints: Float64Array.from(materials.flatMap(({ color, opacity = 1 }) => [...color, opacity])),
      samplers: textured ? materials.map(({ texture }) => texture && new TextureSampler(texture)) : [],
    };
    palettes.set(materials, palette);
  }
  return palette;
}
