import { blue, type Color, fromLinear, green, LINEAR, red, TRANSPARENT } from '../raster/color.js';
import type { Framebuffer } from '../raster/framebuffer.js';
import type { SampleBuffer } from './sample-buffer.js';
import type { Shader } from './shader.js';

/** Shades the samples and averages them, in linear light, into the pixels of `picture`. */
export function resolve(samples: SampleBuffer, shader: Shader, background: Color, picture: Framebuffer): void {
  const resolver = new Resolver(samples, shader, background, picture);
  for (let y = 0; y < picture.height; y++) resolver.row(y);
}

class Resolver {
  readonly #side: number;
  readonly #behind: Float64Array;
  /** The pixel's red, green and blue so far, and how many samples' worth of it are covered. */
  readonly #sum = new Float64Array(4);

  constructor(
    private readonly samples: SampleBuffer,
    private readonly shader: Shader,
    private readonly background: Color,
    private readonly picture: Framebuffer,
  ) {
    this.#side = (samples.width / picture.width) | 0;
    this.#behind = Float64Array.from([red, green, blue], (channel) => LINEAR[channel(background)]!);
  }

  row(y: number): void {
    const { width, height, pixels } = this.picture;
    const { ids, veils, width: stride } = this.samples;
    const { shader, background } = this;
    const { color } = shader;
    const side = this.#side;
    for (let x = 0, out = (height - 1 - y) * width; x < width; x++, out++) {
      const corner = side * (y * stride + x);
      const id = ids[corner]!;
      let mixed = veils ? 1 : 0;
      for (let down = 0; down < side; down++)
        for (let across = 0; across < side; across++) mixed |= ids[corner + down * stride + across]! ^ id;
      if (mixed !== 0) {
        pixels[out] = this.#average(x * side, y * side);
      } else if (id === 0) {
        pixels[out] = background;
      } else {
        // One triangle fills the pixel, so it is shaded once, at the centre.
        shader.shade(id - 1, 2 * x * side + side - 1, 2 * y * side + side - 1);
        pixels[out] = fromLinear(color[0]!, color[1]!, color[2]!);
      }
    }
  }

  #average(left: number, bottom: number): Color {
    const { ids, veils, width } = this.samples;
    const { shader } = this;
    const { color } = shader;
    const side = this.#side;
    const sum = this.#sum;
    sum[0] = sum[1] = sum[2] = sum[3] = 0;
    for (let y = bottom; y < bottom + side; y++) {
      for (let x = left, at = y * width + left; x < left + side; x++, at++) {
        const clear = veils ? 1 - veils[4 * at + 3]! : 1;
        if (veils) for (let i = 0; i < 4; i++) sum[i]! += veils[4 * at + i]!;
        if (ids[at] === 0) continue;
        shader.shade(ids[at]! - 1, 2 * x, 2 * y);
        sum[0]! += clear * color[0]!;
        sum[1]! += clear * color[1]!;
        sum[2]! += clear * color[2]!;
        sum[3]! += clear;
      }
    }
    return this.#overBackground();
  }

  #overBackground(): Color {
    const sum = this.#sum;
    const count = this.#side * this.#side;
    // With nothing to blend with, a pixel goes to the majority.
    const seeThrough = this.background === TRANSPARENT;
    if (sum[3] === 0 || (seeThrough && 2 * sum[3]! < count)) return this.background;
    const bare = seeThrough ? 0 : count - sum[3]!;
    const scale = 1 / (sum[3]! + bare);
    const behind = this.#behind;
    return fromLinear(
      (sum[0]! + bare * behind[0]!) * scale,
      (sum[1]! + bare * behind[1]!) * scale,
      (sum[2]! + bare * behind[2]!) * scale,
    );
  }
}
