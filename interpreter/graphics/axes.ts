import type { Canvas } from './canvas';
import type { GraphicsState } from './graphics-state';
import { Pen } from './lines';
import { preimage, transformPoints } from './transform';

export interface AxesOptions {
  readonly grid: boolean;
  readonly numbered: boolean;
  readonly stepX: number;
  readonly stepY: number;
  readonly format: (value: number) => string;
}

const maxSteps = 1024;

/** DRAW GRID and DRAW AXES. */
export function drawAxes(state: GraphicsState, canvas: Canvas, { grid, numbered, stepX, stepY, format }: AxesOptions): void {
  const { transform } = state;
  const [left, right, bottom, top] = state.view.settings.window;
  const corners = [left, right].flatMap((x) => [bottom, top].map((y) => preimage(transform, [x, y])));
  const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => {
    const values = corners.map((corner) => corner[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const [xs, ys] = [multiples(stepX, minX, maxX), multiples(stepY, minY, maxY)];
  const marks = transformPoints(transform, [...xs.flatMap((x) => [x, 0]), ...ys.flatMap((y) => [0, y])]);
  const color = state.colorOf('axis');
  const pen = new Pen();
  const line = (...ends: number[]): void => canvas.path(transformPoints(transform, ends), color, pen);

  if (grid) {
    pen.style = 3;
    for (const x of xs) if (x !== 0) line(x, minY, x, maxY);
    for (const y of ys) if (y !== 0) line(minX, y, maxX, y);
    pen.style = 1;
  } else {
    for (let index = 0; index < marks.length; index += 2) canvas.point(marks[index], marks[index + 1], color, 2);
  }
  line(minX, 0, maxX, 0);
  line(0, minY, 0, maxY);

  if (!numbered) return;
  const style = { size: state.textStyle.size, angle: 0, horizontal: 'RIGHT', vertical: 'TOP' } as const;
  [...xs, ...ys].forEach((value, index) => {
    const repeatsZero = value === 0 && index >= xs.length && xs.includes(0);
    if (!repeatsZero) canvas.text(state.screen.font(), format(value), marks[2 * index], marks[2 * index + 1], color, style);
  });
}

function multiples(step: number, from: number, to: number): number[] {
  const size = Math.abs(step);
  if (!((to - from) / size < maxSteps)) return [];
  const [first, last] = [Math.ceil(from / size - 1e-9), Math.floor(to / size + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * size).toPrecision(15)));
}
