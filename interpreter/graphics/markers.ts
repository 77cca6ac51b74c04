import type { Raster } from './raster';

/** Each POINT STYLE, row by row. */
const drawings = [
  '..... ..... ..#.. ..... .....',
  '..#.. ..#.. ##### ..#.. ..#..',
  '..#.. #.#.# .###. #.#.# ..#..',
  '.###. #...# #...# #...# .###.',
  '#...# .#.#. ..#.. .#.#. #...#',
  '..... .###. .###. .###. .....',
  '.###. ##### ##### ##### .###.',
];

export const maxPointStyle = drawings.length;

const offsets = drawings.map((drawing) =>
  [...drawing.matchAll(/#/g)].flatMap(({ index }) => [(index % 6) - 2, Math.floor(index / 6) - 2]),
);

export function drawMarker(raster: Raster, x: number, y: number, style: number): void {
  const dots = offsets[style - 1];
  for (let index = 0; index < dots.length; index += 2) raster.dot(x + dots[index], y + dots[index + 1]);
}
