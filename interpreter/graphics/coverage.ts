import { clipPolygon } from './clipping';
import type { Raster } from './raster';

/** Each row of pixels is sampled on this many lines; along a line the coverage is exact. */
const linesPerRow = 5;

/** Fills outlines with smooth edges, by the non-zero winding rule. Each is a flat list of pixel coordinates. */
export function fillSmoothly(raster: Raster, outlines: readonly (readonly number[])[]): void {
  const box = { minX: raster.minX - 0.5, maxX: raster.maxX + 0.5, minY: raster.minY - 0.5, maxY: raster.maxY + 0.5 };
  const lines = new Map<number, [x: number, winding: number][]>();
  let [left, right] = [Infinity, -Infinity];
  for (const outline of outlines) {
    // From here on, pixel n covers n to n+1.
    const points = clipPolygon(box, outline).map((coordinate) => coordinate + 0.5);
    for (let index = 0, previous = points.length - 2; index < points.length; previous = index, index += 2) {
      const [x0, x1] = [points[previous], points[index]];
      const [y0, y1] = [points[previous + 1] * linesPerRow - 0.5, points[index + 1] * linesPerRow - 0.5];
      [left, right] = [Math.min(left, Math.floor(x1)), Math.max(right, Math.floor(x1))];
      for (let line = Math.ceil(Math.min(y0, y1)); line < Math.max(y0, y1); line++) {
        if (!lines.has(line)) lines.set(line, []);
        lines.get(line)?.push([x0 + ((line - y0) * (x1 - x0)) / (y1 - y0), Math.sign(y1 - y0)]);
      }
    }
  }
  if (lines.size === 0) return;
  const changes = new Float32Array(right - left + 2);
  for (const y of new Set([...lines.keys()].map((line) => Math.floor(line / linesPerRow)))) {
    changes.fill(0);
    for (let line = y * linesPerRow; line < (y + 1) * linesPerRow; line++) addLine(changes, left, lines.get(line) ?? []);
    for (let x = left, coverage = 0; x <= Math.min(right, raster.maxX); x++) {
      coverage += changes[x - left] / linesPerRow;
      if (coverage > 0.01) raster.shade(x, y, Math.min(1, coverage));
    }
  }
}

/** Adds to `changes` how the coverage of one sampling line rises and falls from pixel to pixel. */
function addLine(changes: Float32Array, left: number, crossings: [x: number, winding: number][]): void {
  let winding = 0;
  for (const [x, turn] of crossings.sort((first, second) => first[0] - second[0])) {
    const change = Number(winding + turn !== 0) - Number(winding !== 0);
    winding += turn;
    const pixel = Math.max(left, Math.floor(x));
    changes[pixel - left] += change * (1 - (x - pixel));
    changes[pixel - left + 1] += change * (x - pixel);
  }
}
