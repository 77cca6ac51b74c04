import { Pen } from './lines';
import type { Raster } from './raster';

export const hatchSpacing = 8;

/** For each AREA STYLE INDEX, its families of lines: the pixels where `a*x + b*y + c` is a multiple of the spacing. */
export const hatches: readonly (readonly (readonly [a: number, b: number, c: number])[])[] = [
  [[0, 1, 5]],
  [[1, 0, 5]],
  [[1, -1, 0]],
  [[1, 1, 1]],
  [[0, 1, 5], [1, 0, 5]],
  [[1, -1, 0], [1, 1, 1]],
];

/** How the inside of an area is drawn: one of these, or a hatch index from 1. */
export const solid = 0;
export const hollow = -1;

const outlinePen = new Pen();

/** Fills by the even-odd rule, and draws the outline. The points are flat pixel coordinates. */
export function drawArea(raster: Raster, points: readonly number[], fill: number): void {
  if (fill !== hollow) fillInside(raster, points, fill);
  for (let index = 0, previous = points.length - 2; index < points.length; previous = index, index += 2) {
    outlinePen.segment(raster, points[previous], points[previous + 1], points[index], points[index + 1], false);
  }
}

function fillInside(raster: Raster, points: readonly number[], fill: number): void {
  let top = Infinity;
  for (let index = 1; index < points.length; index += 2) top = Math.min(top, points[index]);
  top = Math.max(raster.minY, Math.ceil(top));
  const crossings: (number[] | undefined)[] = [];
  for (let index = 0, previous = points.length - 2; index < points.length; previous = index, index += 2) {
    const [x0, y0, x1, y1] = [points[previous], points[previous + 1], points[index], points[index + 1]];
    const end = Math.min(raster.maxY + 1, Math.max(y0, y1));
    for (let y = Math.max(top, Math.ceil(Math.min(y0, y1))); y < end; y++) {
      (crossings[y - top] ??= []).push(x0 + ((y - y0) * (x1 - x0)) / (y1 - y0));
    }
  }
  crossings.forEach((xs = [], row) => {
    if (xs.length > 2) xs.sort((left, right) => left - right);
    else if (xs[0] > xs[1]) xs.reverse();
    for (let index = 0; index < xs.length; index += 2) {
      fillSpan(raster, top + row, Math.ceil(xs[index]), Math.floor(xs[index + 1]), fill);
    }
  });
}

export function fillSpan(raster: Raster, y: number, fromX: number, toX: number, fill: number): void {
  if (fill === solid) return raster.span(y, fromX, toX);
  for (const [a, b, c] of hatches[fill - 1]) {
    for (let x = fromX; x <= toX; x++) if ((a * x + b * y + c) % hatchSpacing === 0) raster.dot(x, y);
  }
}
