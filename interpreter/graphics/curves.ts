import { type Transform, transformPoints } from './transform';
import type { View } from './view';

/** Enough straight pieces that a curve of this size in pixels strays from them by a small part of a pixel. */
function piecesFor(view: View, points: readonly number[]): number {
  let reach = 0;
  for (let index = 2; index < points.length; index += 2) {
    const [across, up] = [points[index] - points[0], points[index + 1] - points[1]];
    reach = Math.max(reach, Math.hypot(across * view.columnsPerUnit, up * view.rowsPerUnit));
  }
  return 4 * Math.min(1000, Math.ceil(2 + 1.2 * Math.sqrt(reach)));
}

/** The unit circle under a transform, as a closed path. */
export function circle(view: View, transform: Transform): readonly number[] {
  const pieces = piecesFor(view, transformPoints(transform, [1, 0, 0, 1, -1, 0, 0, -1]));
  const points: number[] = [];
  for (let piece = 0; piece < pieces; piece++) {
    points.push(Math.cos((2 * Math.PI * piece) / pieces), Math.sin((2 * Math.PI * piece) / pieces));
  }
  points.push(1, 0);
  return transformPoints(transform, points);
}

/** The cubic curve with four control points, under a transform. */
export function bezier(view: View, transform: Transform, controls: readonly number[]): readonly number[] {
  const pieces = piecesFor(view, transformPoints(transform, controls));
  const points: number[] = [];
  for (let piece = 0; piece <= pieces; piece++) {
    const [t, s] = [piece / pieces, 1 - piece / pieces];
    for (const axis of [0, 1]) {
      points.push(
        s ** 3 * controls[axis] + 3 * s * t * (s * controls[2 + axis] + t * controls[4 + axis]) + t ** 3 * controls[6 + axis],
      );
    }
  }
  return transformPoints(transform, points);
}
