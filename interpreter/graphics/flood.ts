import { fillSpan } from './areas';
import { contains } from './clipping';
import type { Raster } from './raster';

/** Fills the patch of pixels that can be reached from one, by steps up, down and sideways over those that `belong`. */
export function flood(raster: Raster, startX: number, startY: number, belongs: (pixel: number) => boolean, fill: number): void {
  if (!contains(raster, startX, startY)) return;
  const { width, pixels } = raster;
  const reached = new Uint8Array(pixels.length);
  const isOpen = (x: number, y: number): boolean => reached[y * width + x] === 0 && belongs(pixels[y * width + x]);
  const seeds = [startX, startY];
  while (seeds.length > 0) {
    const y = seeds.pop() as number;
    let left = seeds.pop() as number;
    let right = left;
    if (!isOpen(left, y)) continue;
    while (left > raster.minX && isOpen(left - 1, y)) left--;
    while (right < raster.maxX && isOpen(right + 1, y)) right++;
    reached.fill(1, y * width + left, y * width + right + 1);
    fillSpan(raster, y, left, right, fill);
    for (const row of [y - 1, y + 1]) {
      if (row < raster.minY || row > raster.maxY) continue;
      for (let x = left; x <= right; x++) if (isOpen(x, row) && (x === left || !isOpen(x - 1, row))) seeds.push(x, row);
    }
  }
}
