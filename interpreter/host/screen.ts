import type { Place } from '../runtime/site';

/** Where the picture is shown, and the devices beside it. The interpreter draws every pixel itself. */
export interface Screen {
  /** Memory for a new picture, which becomes the one on show. */
  createSurface(width: number, height: number): Surface;
  /** The positive number below 2^30 that stands for a statement in `Surface.origins`. */
  originOf(place: Place): number;
  /** While held, the screen goes on showing the picture as it was. */
  hold(held: boolean): void;
  font(): OutlineFont;
  /** `undefined` if the bytes are no picture in a known format. */
  decodeImage(bytes: Uint8Array): Bitmap | undefined;
  encodeImage(bitmap: Bitmap, format: ImageFormat): Uint8Array;
  readonly devices: InputDevices;
}

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** RGBA bytes, top row first. As a number, a pixel is `R + 256*G + 65536*B` with the top byte set. */
  readonly pixels: Int32Array;
}

/** A picture and what is known about it. Another thread may read it at any time. */
export interface Surface extends Bitmap {
  /** For each pixel: twice the origin of the statement that drew it, plus 1 if it is not part of a recorded shape. */
  readonly origins: Int32Array;
  /** The drawing as vectors; see graphics/shapes.ts. Empty if nobody will ask for them. */
  readonly shapes: Float32Array;
  /** The problem coordinates of the top left pixel, then how x changes with each column and y with each row. */
  readonly mapping: Float64Array;
}

export type ImageFormat = 'bmp' | 'png' | 'jpeg' | 'tiff';

export interface OutlineFont {
  glyph(codePoint: number): Glyph;
}

/** Measured in ems, with y upward from the baseline. */
export interface Glyph {
  readonly advance: number;
  /** Each step is the two coordinates of a move or a line, or the four of a quadratic curve. */
  readonly contours: readonly (readonly (readonly number[])[])[];
}

export type Point = readonly [x: number, y: number];

export interface Slider {
  readonly device: number;
  readonly title: string;
  readonly from: number;
  readonly to: number;
  readonly start: number;
}

/** Points are in problem coordinates. A call that waits gives `undefined` when no answer can ever come. */
export interface InputDevices {
  /** With `canFinish`, the user may end a series of points. */
  waitForPoint(start: Point | undefined, canFinish: boolean): Point | 'finished' | undefined;
  waitForValue(slider: Slider): number | undefined;
  /** Counts from 1; 0 is no choice. */
  waitForChoice(captions: readonly string[], start: number | undefined): number | undefined;
  /** Shows the slider, and does not wait. */
  pollValue(slider: Slider): number;
  pollMouse(): { readonly at: Point; readonly left: boolean; readonly right: boolean };
  /** Keys are numbered as Windows' virtual keys are. */
  isKeyDown(key: number): boolean;
}
