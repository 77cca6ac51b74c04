import { graphicsMessages } from '../../language/messages/graphics';
import type { Point } from '../host/screen';
import { raise } from '../runtime/exception';

/** A 4x4 matrix, row by row. A point is the row (x, y, 0, 1) times the matrix, divided by its last component. */
export type Transform = readonly number[];

/** Maps (x, y) to (xx*x + yx*y + dx, xy*x + yy*y + dy). */
export function affine(xx: number, xy: number, yx: number, yy: number, dx = 0, dy = 0): Transform {
  return [xx, xy, 0, 0, yx, yy, 0, 0, 0, 0, 1, 0, dx, dy, 0, 1];
}

export const identity = affine(1, 0, 0, 1);

/** `first` acts first. */
export function compose(first: Transform, second: Transform): Transform {
  if (second === identity) return first;
  if (first === identity) return second;
  const product: number[] = [];
  for (let row = 0; row < 16; row += 4) {
    for (let column = 0; column < 4; column++) {
      let sum = 0;
      for (let step = 0; step < 4; step++) sum += first[row + step] * second[step * 4 + column];
      product.push(sum);
    }
  }
  return product;
}

/** Far enough to be off any window, near enough that the difference of two coordinates is finite. */
const farthest = 1e300;

function finite(value: number): number {
  return Number.isNaN(value) ? farthest : Math.max(-farthest, Math.min(farthest, value));
}

/** Takes and gives flat coordinates: x, y, x, y... */
export function transformPoints(m: Transform, points: readonly number[]): readonly number[] {
  if (m === identity) return points;
  const moved: number[] = [];
  for (let index = 0; index < points.length; index += 2) {
    const x = points[index];
    const y = points[index + 1];
    const w = x * m[3] + y * m[7] + m[15];
    if (w === 0) raise(-3009, graphicsMessages.pointAtInfinity(x, y));
    moved.push(finite((x * m[0] + y * m[4] + m[12]) / w), finite((x * m[1] + y * m[5] + m[13]) / w));
  }
  return moved;
}

/** The point that the transform sends to the given one. */
export function preimage(m: Transform, [x, y]: Point): Point {
  const [a, b, e] = [m[0] - x * m[3], m[4] - x * m[7], x * m[15] - m[12]];
  const [c, d, f] = [m[1] - y * m[3], m[5] - y * m[7], y * m[15] - m[13]];
  const determinant = a * d - b * c;
  if (determinant === 0) raise(-3009, graphicsMessages.singularTransform());
  return [(e * d - b * f) / determinant, (a * f - e * c) / determinant];
}

/** Exact at every quarter turn, so that ROTATE(90) in degrees holds plain zeros and ones. */
export function cosineAndSine(radians: number): Point {
  const quarters = radians / (Math.PI / 2);
  if (!Number.isInteger(quarters)) return [Math.cos(radians), Math.sin(radians)];
  const turn = ((quarters % 4) + 4) % 4;
  return [[1, 0, -1, 0][turn], [0, 1, 0, -1][turn]];
}
