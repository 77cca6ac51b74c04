import type { Surface } from '../host/screen';
import type { Box } from './clipping';
import { colorMask, opaque } from './palette';

export const drawModes = ['OVERWRITE', 'MASK', 'MERGE', 'XOR', 'NOTXOR'] as const;
export type DrawMode = (typeof drawModes)[number];

/** Sets pixels, within the clipping box and by the draw mode. Coordinates are whole numbers. */
export class Raster {
  readonly width: number;
  readonly pixels: Int32Array;
  readonly origins: Int32Array;
  minX = 0;
  maxX = 0;
  minY = 0;
  maxY = 0;
  overwrites = true;
  private mode: DrawMode = 'OVERWRITE';
  private ink = opaque;
  private origin = 0;
  private background = opaque;
  /** For each pixel, the last figure that touched it. XOR would undo itself where a figure overlaps itself. */
  private touchedBy = new Int32Array(0);
  private figure = 0;

  constructor(surface: Surface) {
    ({ width: this.width, pixels: this.pixels, origins: this.origins } = surface);
  }

  setClip(box: Box): void {
    ({ minX: this.minX, maxX: this.maxX, minY: this.minY, maxY: this.maxY } = box);
  }

  setMode(mode: DrawMode): void {
    this.mode = mode;
    this.overwrites = mode === 'OVERWRITE';
    if (!this.overwrites && this.touchedBy.length === 0) this.touchedBy = new Int32Array(this.pixels.length);
  }

  /** Starts a figure. `origin` is as in `Surface.origins`. */
  begin(color: number, origin: number): void {
    this.ink = color | opaque;
    this.origin = origin;
    this.figure = (this.figure + 1) | 0;
  }

  clear(color: number): void {
    this.background = color | opaque;
    this.pixels.fill(this.background);
    this.origins.fill(0);
  }

  dot(x: number, y: number): void {
    if (x >= this.minX && x <= this.maxX && y >= this.minY && y <= this.maxY) this.put((y * this.width + x) | 0);
  }

  span(y: number, fromX: number, toX: number): void {
    if (y < this.minY || y > this.maxY) return;
    const start = y * this.width + Math.max(fromX, this.minX);
    const end = y * this.width + Math.min(toX, this.maxX) + 1;
    if (this.overwrites && end - start > 32) {
      this.pixels.fill(this.ink, start, end);
      this.origins.fill(this.origin, start, end);
    } else {
      for (let index = start; index < end; index++) this.put(index);
    }
  }

  /** Covers a part, from 0 to 1, of a pixel inside the clipping box. */
  shade(x: number, y: number, coverage: number): void {
    const index = y * this.width + x;
    // Programs erase text by drawing it again in the background colour, which must leave no fringe.
    if (this.overwrites ? this.ink === this.background : coverage >= 0.4) return this.put(index);
    if (!this.overwrites) return;
    const old = this.pixels[index];
    let blended = opaque;
    for (let shift = 0; shift < 24; shift += 8) {
      const under = (old >> shift) & 255;
      blended |= Math.round(under + (((this.ink >> shift) & 255) - under) * coverage) << shift;
    }
    this.pixels[index] = blended;
    this.origins[index] = this.origin;
  }

  private put(index: number): void {
    if (this.overwrites) this.pixels[index] = this.ink;
    else this.combine(index);
    this.origins[index] = this.origin;
  }

  private combine(index: number): void {
    if (this.touchedBy[index] === this.figure) return;
    this.touchedBy[index] = this.figure;
    if (this.mode === 'MASK') this.pixels[index] &= this.ink;
    else if (this.mode === 'MERGE') this.pixels[index] |= this.ink;
    else this.pixels[index] ^= (this.mode === 'XOR' ? this.ink : ~this.ink) & colorMask;
  }
}
