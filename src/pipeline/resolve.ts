import { blue, type Color, fromLinear, green, LINEAR, red, TRANSPARENT } from '../raster/color.js';
import type { Framebuffer } from '../raster/framebuffer.js';
import type { SampleBuffer } from './sample-buffer.js';
import type { Shader } from './shader.js';

/** Shades the samples and averages them, in linear light, into the pixels of `picture`. */
export function resolve(samples: SampleBuffer, shader: Shader, background: Color, picture: Framebuffer): void {
  const { width, height, pixels } = picture;
  const { ids } = samples;
  const side = samples.width / width;
  const perPixel = side * side;
  const sum = new Float64Array(3);
  const behind = Float64Array.from([red, green, blue], (channel) => LINEAR[channel(background)]!);
  for (let y = 0; y < height; y++) {
    for (let x = 0, out = (height - 1 - y) * width; x < width; x++, out++) {
      let covered = 0;
      for (let sy = y * side; sy < (y + 1) * side; sy++) {
        for (let sx = x * side; sx < (x + 1) * side; sx++) {
          const id = ids[sy * samples.width + sx]!;
          if (id === 0) continue;
          if (covered++ === 0) sum[0] = sum[1] = sum[2] = 0;
          shader.add(id - 1, sx, sy, 1, sum);
        }
      }
      if (covered === 0) {
        pixels[out] = background;
      } else if (background === TRANSPARENT) {
        // There is nothing to blend with, so a pixel goes to the majority.
        pixels[out] =
          2 * covered < perPixel ? TRANSPARENT : fromLinear(sum[0]! / covered, sum[1]! / covered, sum[2]! / covered);
      } else {
        const bare = perPixel - covered;
        pixels[out] = fromLinear(
          (sum[0]! + bare * behind[0]!) / perPixel,
          (sum[1]! + bare * behind[1]!) / perPixel,
          (sum[2]! + bare * behind[2]!) / perPixel,
        );
      }
    }
  }
}
