import type { Raster } from './raster';
import { snap } from './view';

/** For each LINE STYLE, the lengths of its dashes and gaps in line widths. */
export const dashPatterns: readonly (readonly number[])[] = [[], [4, 2], [1, 2], [4, 2, 1, 2], [4, 2, 1, 2, 1, 2]];

const dashedPixels = dashPatterns.map((pattern) => pattern.flatMap((length, index) => Array<boolean>(length).fill(index % 2 === 0)));

/** Draws the segments of a path. It carries the dashes from one to the next, so a curve of tiny steps is dashed too. */
export class Pen {
  style = 1;
  width = 1;
  private travelled = 0;

  /** @param joined Whether the segment starts where the last one ended, on a pixel that is already drawn. */
  segment(raster: Raster, x0: number, y0: number, x1: number, y1: number, joined: boolean): void {
    if (!joined) this.travelled = 0;
    if (this.width === 1) this.thin(raster, x0, y0, x1, y1, joined);
    else this.wide(raster, x0, y0, x1, y1);
  }

  private thin(raster: Raster, x0: number, y0: number, x1: number, y1: number, joined: boolean): void {
    if (!Number.isFinite(x0 + y0 + x1 + y1)) return;
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const [major0, minor0, major1, minor1] = steep ? [y0, x0, y1, x1] : [x0, y0, x1, y1];
    const slope = major1 === major0 ? 0 : (minor1 - minor0) / (major1 - major0);
    const direction = major1 < major0 ? -1 : 1;
    const [lastMajor, lastMinor] = [snap(major1), snap(minor1)];
    const exit = direction > 0 ? (steep ? raster.maxY : raster.maxX) : steep ? raster.minY : raster.minX;
    const dashes = dashedPixels[this.style - 1];
    for (let major = snap(major0), minor = snap(minor0), isDrawn = joined; ; isDrawn = false) {
      if (!isDrawn && (dashes.length === 0 || dashes[this.travelled++ % dashes.length])) {
        if (steep) raster.dot(minor, major);
        else raster.dot(major, minor);
      }
      if ((major === lastMajor && minor === lastMinor) || (major - exit) * direction > 0) return;
      if (major !== lastMajor) major += direction;
      // Where the ends lie between pixels, rounding could jump by two and leave a gap for FLOOD to leak through.
      const wanted = major === lastMajor ? lastMinor : snap(minor0 + slope * (major - major0));
      minor += wanted > minor ? 1 : wanted < minor ? -1 : 0;
    }
  }

  private wide(raster: Raster, x0: number, y0: number, x1: number, y1: number): void {
    const pattern = dashPatterns[this.style - 1];
    if (pattern.length === 0) return capsule(raster, x0, y0, x1, y1, this.width);
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [dx, dy] = length === 0 ? [0, 0] : [(x1 - x0) / length, (y1 - y0) / length];
    const period = dashedPixels[this.style - 1].length * this.width;
    for (let index = 0, at = -(this.travelled % period); at <= length; at += pattern[index++ % pattern.length] * this.width) {
      // The round ends add one width to each dash.
      const [from, to] = [Math.max(0, at), Math.min(length, at + (pattern[index % pattern.length] - 1) * this.width)];
      if (index % 2 === 0 && from <= to) capsule(raster, x0 + dx * from, y0 + dy * from, x0 + dx * to, y0 + dy * to, this.width);
    }
    this.travelled += length;
  }
}

/** Every pixel within half a width of a segment. */
function capsule(raster: Raster, x0: number, y0: number, x1: number, y1: number, width: number): void {
  const radius = width / 2;
  // An even width cannot be centred on a pixel.
  if (width % 2 === 0) [x0, y0, x1, y1] = [x0 - 0.5, y0 - 0.5, x1 - 0.5, y1 - 0.5];
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const [normalX, normalY] = [((y0 - y1) / length) * radius, ((x1 - x0) / length) * radius];
  const lastRow = Math.min(raster.maxY, Math.max(y0, y1) + radius);
  for (let y = Math.max(raster.minY, Math.ceil(Math.min(y0, y1) - radius)); y <= lastRow; y++) {
    let left = Infinity;
    let right = -Infinity;
    for (let side = -1; side <= 1; side += 2) {
      const [endX, endY] = side < 0 ? [x0, y0] : [x1, y1];
      const halfChord = Math.sqrt(radius * radius - (y - endY) ** 2);
      if (halfChord >= 0) [left, right] = [Math.min(left, endX - halfChord), Math.max(right, endX + halfChord)];
      const along = (y - y0 - side * normalY) / (y1 - y0);
      const x = x0 + side * normalX + along * (x1 - x0);
      if (along >= 0 && along <= 1) [left, right] = [Math.min(left, x), Math.max(right, x)];
    }
    if (left <= right) raster.span(y, Math.ceil(left), Math.floor(right));
  }
}
