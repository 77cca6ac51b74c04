import * as bmp from 'bmp-ts';
import * as jpeg from 'jpeg-js';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import * as tiff from 'utif2';
import { toSvg } from '../interpreter/graphics/svg';
import type { Bitmap, ImageFormat, Surface } from '../interpreter/host/screen';
import { loadFont } from './on-demand';

interface Rgba {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Each decoder, after the bytes that its files start with. */
const decoders: readonly (readonly [signature: RegExp, decode: (file: Buffer) => Rgba])[] = [
  [/^\x89PNG/, (file) => PNG.sync.read(file)],
  [/^\xff\xd8/, (file) => jpeg.decode(file, { useTArray: true, maxMemoryUsageInMB: 2048 })],
  [/^BM/, (file) => {
    const { width, height, data } = bmp.decode(file);
    // It gives ABGR, and the alpha of a BMP means nothing.
    return { width, height, data: data.swap32().map((byte, index) => (index % 4 === 3 ? 255 : byte)) };
  }],
  [/^GIF8/, (file) => {
    const reader = new GifReader(file);
    const data = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(0, data);
    return { width: reader.width, height: reader.height, data };
  }],
  [/^(II\*|MM.\*)/, (file) => {
    const [page] = tiff.decode(file);
    tiff.decodeImage(file, page);
    return { width: page.width, height: page.height, data: tiff.toRGBA8(page) };
  }],
];

/** What is transparent is laid on white. */
export function decodeImage(bytes: Uint8Array): Bitmap | undefined {
  const file = Buffer.from(bytes);
  const decode = decoders.find(([signature]) => signature.test(file.toString('latin1', 0, 4)))?.[1];
  try {
    const image = decode?.(file);
    if (!image || !(image.data.length >= image.width * image.height * 4)) return undefined;
    const { width, height, data } = image;
    const onWhite = Uint8ClampedArray.from(data.subarray(0, width * height * 4));
    for (let alpha = 3; alpha < onWhite.length; alpha += 4) {
      if (data[alpha] === 255) continue;
      for (let channel = alpha - 3; channel < alpha; channel++) onWhite[channel] = 255 - ((255 - data[channel]) * data[alpha]) / 255;
      onWhite[alpha] = 255;
    }
    return { width, height, pixels: new Int32Array(onWhite.buffer) };
  } catch {
    return undefined;
  }
}

export function encodeImage({ width, height, pixels }: Bitmap, format: ImageFormat): Buffer {
  const data = Buffer.from(pixels.slice().buffer);
  switch (format) {
    case 'png':
      // One cheap filter: trying them all takes several times as long and gains little on drawings.
      return PNG.sync.write({ width, height, data } as PNG, { filterType: 2, deflateStrategy: 0, deflateLevel: 6 });
    case 'jpeg':
      return jpeg.encode({ width, height, data }, 92).data;
    case 'tiff':
      return Buffer.from(tiff.encodeImage(data, width, height));
    case 'bmp':
      return bmp.encode({ width, height, data: data.swap32(), bitPP: 24 }).data;
  }
}

export function encodeSvg(surface: Surface): string {
  const font = { glyph: (codePoint: number) => loadFont().font.glyph(codePoint) };
  return toSvg(surface, font, (bitmap) => `data:image/png;base64,${encodeImage(bitmap, 'png').toString('base64')}`);
}
