import { PNG } from 'pngjs';

/** Makes a PNG file smaller by a whole factor. Each pixel is the mean of a square, so thin lines fade and do not break. */
export function shrink(file: Buffer, factor: number): Buffer {
  const source = PNG.sync.read(file);
  const result = new PNG({ width: Math.floor(source.width / factor), height: Math.floor(source.height / factor) });
  for (let index = 0; index < result.data.length; index++) {
    const [pixel, channel] = [index >> 2, index & 3];
    const [left, top] = [(pixel % result.width) * factor, Math.floor(pixel / result.width) * factor];
    let sum = 0;
    for (let y = top; y < top + factor; y++) for (let x = left; x < left + factor; x++) sum += source.data[4 * (y * source.width + x) + channel];
    result.data[index] = Math.round(sum / factor ** 2);
  }
  return PNG.sync.write(result, { colorType: 2, deflateStrategy: 0 });
}
