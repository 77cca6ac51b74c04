/** Cuts lines and areas down to a box before they become pixels, so that their cost does not grow with their size. */
export interface Box {
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}

/** Where the line through (u0, v0) and (u1, v1) has the first coordinate `u`. */
function crossing(u0: number, v0: number, u1: number, v1: number, u: number): number {
  const slope = (v1 / 2 - v0 / 2) / (u1 / 2 - u0 / 2);
  // Measured from the nearer end and by way of the intercept, as an end at 1E90 would swallow every digit of `u`.
  const intercept = Math.abs(u0) < Math.abs(u1) ? v0 - slope * u0 : v1 - slope * u1;
  const v = intercept + slope * u;
  return Number.isNaN(v) ? v0 : Math.max(Math.min(v0, v1), Math.min(Math.max(v0, v1), v));
}

/** Keeps the part of a polygon, or of one segment, where `side * (coordinate - limit) <= 0`. */
function cut(points: readonly number[], closed: boolean, axis: 0 | 1, limit: number, side: number): number[] {
  const kept: number[] = [];
  const other = 1 - axis;
  for (let index = 0; index < points.length; index += 2) {
    const inside = side * (points[index + axis] - limit) <= 0;
    const previous = index > 0 ? index - 2 : closed ? points.length - 2 : 0;
    if (inside !== side * (points[previous + axis] - limit) <= 0) {
      const along = crossing(points[previous + axis], points[previous + other], points[index + axis], points[index + other], limit);
      kept.push(axis === 0 ? limit : along, axis === 0 ? along : limit);
    }
    if (inside) kept.push(points[index], points[index + 1]);
  }
  return kept;
}

function clip(box: Box, points: readonly number[], closed: boolean): readonly number[] {
  const betweenSides = cut(cut(points, closed, 0, box.minX, -1), closed, 0, box.maxX, 1);
  return cut(cut(betweenSides, closed, 1, box.minY, -1), closed, 1, box.maxY, 1);
}

/** The two ends of the part inside the box, or nothing. */
export function clipSegment(box: Box, x0: number, y0: number, x1: number, y1: number): readonly number[] {
  return clip(box, [x0, y0, x1, y1], false);
}

export function clipPolygon(box: Box, points: readonly number[]): readonly number[] {
  for (let index = 0; index < points.length; index += 2) {
    if (!contains(box, points[index], points[index + 1])) return clip(box, points, true);
  }
  return points;
}
