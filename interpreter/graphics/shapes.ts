import type { Box } from './clipping';
import type { Label } from './lettering';

/**
 * The drawing since the last CLEAR as vectors, for SVG. The list has a fixed size, so memory stays flat: what does not
 * fit, like what has no outline (single pixels, FLOOD, XOR), is exported as pixels.
 *
 * After the header, each shape is its kind, its colour, the number of its operands and those operands.
 */
const header = { length: 0, lengthAtLastPixels: 1, background: 2, size: 3 } as const;

export const shapeKinds = { clip: 0, segment: 1, area: 2, marker: 3, label: 4 } as const;

export interface Shape {
  readonly kind: number;
  readonly color: number;
  readonly operands: readonly number[];
}

/** Each method that records a shape says whether there was room. */
export class ShapeRecorder {
  readonly enabled: boolean;
  private length: number = header.size;
  private pendingClip: Box | undefined;

  constructor(private readonly list: Float32Array) {
    this.enabled = list.length > 0;
  }

  clear(background: number, clip: Box): void {
    if (!this.enabled) return;
    this.length = header.size;
    this.list.set([header.size, 0, background]);
    this.pendingClip = clip;
  }

  setClip(clip: Box): void {
    this.pendingClip = clip;
  }

  /** Something was drawn that only the pixels know of. */
  notePixels(): void {
    if (this.enabled) this.list[header.lengthAtLastPixels] = this.length;
  }

  segment(color: number, style: number, width: number, x0: number, y0: number, x1: number, y1: number): boolean {
    return this.add(shapeKinds.segment, color, [style, width, x0, y0, x1, y1]);
  }

  area(color: number, fill: number, points: readonly number[]): boolean {
    return this.add(shapeKinds.area, color, [fill].concat(points));
  }

  marker(color: number, style: number, x: number, y: number): boolean {
    return this.add(shapeKinds.marker, color, [style, x, y]);
  }

  label(color: number, { x, y, alongX, alongY, codePoints }: Label): boolean {
    return this.add(shapeKinds.label, color, [x, y, alongX, alongY].concat(codePoints));
  }

  private add(kind: number, color: number, operands: readonly number[]): boolean {
    const { list, pendingClip: clip } = this;
    if (clip) {
      this.pendingClip = undefined;
      this.add(shapeKinds.clip, 0, [clip.minX, clip.maxX, clip.minY, clip.maxY]);
    }
    // The margin leaves room for a clip shape, so that one is never the only thing left out.
    if (this.length + operands.length + (kind === shapeKinds.clip ? 3 : 10) > list.length) return false;
    list[this.length++] = kind;
    list[this.length++] = color;
    list[this.length++] = operands.length;
    for (const operand of operands) list[this.length++] = operand;
    list[header.length] = this.length;
    return true;
  }
}

/** The shapes, divided by the last drawing that is known only as pixels. */
export function readShapes(list: Float32Array): { background: number; earlier: Shape[]; later: Shape[] } {
  const [earlier, later]: Shape[][] = [[], []];
  for (let at: number = header.size; at < list[header.length]; at += 3 + list[at + 2]) {
    const shape = { kind: list[at], color: list[at + 1], operands: [...list.subarray(at + 3, at + 3 + list[at + 2])] };
    (at < list[header.lengthAtLastPixels] ? earlier : later).push(shape);
  }
  return { background: list[header.background], earlier, later };
}
