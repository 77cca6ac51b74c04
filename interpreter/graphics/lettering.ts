import type { Glyph, OutlineFont, Point } from '../host/screen';
import { fillSmoothly } from './coverage';
import type { Raster } from './raster';
import { cosineAndSine } from './transform';

/** How far along the text its anchor lies. */
export const horizontalAnchors = { LEFT: 0, CENTER: 0.5, RIGHT: 1 } as const;
/** How far above the baseline the anchor lies, in ems. */
export const verticalAnchors = { TOP: 1, CAP: 0.8, HALF: 0.4, BASE: 0, BOTTOM: -0.2 } as const;

export interface TextStyle {
  /** Pixels to the em. */
  readonly size: number;
  /** Anticlockwise, in radians. */
  readonly angle: number;
  readonly horizontal: keyof typeof horizontalAnchors;
  readonly vertical: keyof typeof verticalAnchors;
}

/** Text in its place. The baseline starts at pixel (x, y), and one em along it is (alongX, alongY). */
export interface Label {
  readonly codePoints: readonly number[];
  readonly x: number;
  readonly y: number;
  readonly alongX: number;
  readonly alongY: number;
}

/** Control characters become spaces. */
export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => Math.max(32, character.codePointAt(0) as number));
}

export function widthInEms(font: OutlineFont, codePoints: readonly number[]): number {
  return codePoints.reduce((width, codePoint) => width + font.glyph(codePoint).advance, 0);
}

export function placeLabel(font: OutlineFont, text: string, x: number, y: number, style: TextStyle): Label {
  const codePoints = codePointsOf(text);
  const [cosine, sine] = cosineAndSine(style.angle);
  const anchored = { codePoints, x, y, alongX: cosine * style.size, alongY: -sine * style.size };
  const start = pixelOf(
    anchored,
    -widthInEms(font, codePoints) * horizontalAnchors[style.horizontal],
    -verticalAnchors[style.vertical],
  );
  // On a pixel's edge, small letters come out sharper.
  return { ...anchored, x: Math.round(start[0]) - 0.5, y: Math.floor(start[1]) + 0.5 };
}

function pixelOf({ x, y, alongX, alongY }: Label, along: number, up: number): Point {
  return [x + along * alongX + up * alongY, y + along * alongY - up * alongX];
}

/** The corners of the label's character cells. */
export function cornersOf(font: OutlineFont, label: Label): number[] {
  const [width, { TOP, BOTTOM }] = [widthInEms(font, label.codePoints), verticalAnchors];
  return [[0, BOTTOM], [width, BOTTOM], [width, TOP], [0, TOP]].flatMap(([along, up]) => pixelOf(label, along, up));
}

export function drawLabel(raster: Raster, font: OutlineFont, label: Label): void {
  const size = Math.hypot(label.alongX, label.alongY);
  let along = 0;
  for (const codePoint of label.codePoints) {
    const glyph = font.glyph(codePoint);
    const [x, y] = pixelOf(label, along, 0);
    along += glyph.advance;
    const distance = Math.max(raster.minX - x, x - raster.maxX, raster.minY - y, y - raster.maxY);
    if (distance < 2 * size) fillSmoothly(raster, flatten(glyph, { ...label, x, y }, size));
  }
}

function flatten({ contours }: Glyph, at: Label, size: number): number[][] {
  const pieces = Math.min(64, Math.ceil(Math.sqrt(size) / 2));
  return contours.map((steps) => {
    const outline: number[] = [];
    for (const step of steps) {
      const [endX, endY] = pixelOf(at, step[step.length - 2], step[step.length - 1]);
      if (step.length === 4) {
        const [[startX, startY], [controlX, controlY]] = [outline.slice(-2), pixelOf(at, step[0], step[1])];
        for (let piece = 1; piece < pieces; piece++) {
          const t = piece / pieces;
          const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t * t];
          outline.push(a * startX + b * controlX + c * endX, a * startY + b * controlY + c * endY);
        }
      }
      outline.push(endX, endY);
    }
    return outline;
  });
}
