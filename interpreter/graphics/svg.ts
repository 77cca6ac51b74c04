import type { Bitmap, OutlineFont, Surface } from '../host/screen';
import { hatches, hatchSpacing, hollow, solid } from './areas';
import { dashPatterns } from './lines';
import { readShapes, type Shape, shapeKinds } from './shapes';

/** Each POINT STYLE from 2, as a path that starts at the point. The last two are filled. */
const markerPaths = [
  'm-2 0h4m-2-2v4',
  'm0-2v4m-2-3l4 2m0-2l-4 2',
  'm-2 0a2 2 0 0 0 4 0a2 2 0 0 0-4 0',
  'm-2-2l4 4m0-4l-4 4',
  'm-1-1h2v2h-2z',
  'm-2 0a2 2 0 0 0 4 0a2 2 0 0 0-4 0',
];

/** The picture as SVG: lines, areas, marks and text as vectors, and whatever is known only as pixels as an image. */
export function toSvg(surface: Surface, font: OutlineFont, toDataUrl: (bitmap: Bitmap) => string): string {
  const { width, height } = surface;
  const { background, earlier, later } = readShapes(surface.shapes);
  const whole = `x="-.5" y="-.5" width="${width}" height="${height}"`;
  const image = (bitmap: Bitmap): string => `<image ${whole} style="image-rendering:pixelated" xlink:href="${toDataUrl(bitmap)}"/>`;
  const hasPixels = surface.origins.some((origin) => origin % 2 === 1);
  const writer = new ShapeWriter(font);
  const coveredShapes = writer.write(earlier);
  const body = [
    `<rect ${whole} fill="${hex(background)}"/>`,
    hasPixels ? image(loosePixels(surface, true)) : '',
    coveredShapes,
    hasPixels && coveredShapes ? image(loosePixels(surface, false)) : '',
    writer.write(later),
  ];
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
      ` width="${width}" height="${height}" viewBox="-.5 -.5 ${width} ${height}"` +
      ' fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">',
    `<defs>${[...writer.definitions.values()].join('\n')}</defs>`,
    ...body.filter(Boolean),
    '</svg>\n',
  ].join('\n');
}

/**
 * The pixels that belong to no shape. With `closeGaps` they also reach one pixel under each shape, so that no paper shows
 * between them and its smooth outline.
 */
function loosePixels({ width, height, pixels, origins }: Surface, closeGaps: boolean): Bitmap {
  const isLoose = (index: number): boolean => origins[index] % 2 === 1;
  const loose = pixels.map((pixel, index) => {
    if (isLoose(index)) return pixel;
    if (!closeGaps || origins[index] === 0) return 0;
    return pixels[[index - 1, index + 1, index - width, index + width].find(isLoose) ?? -1] ?? 0;
  });
  return { width, height, pixels: loose };
}

const hex = (color: number): string =>
  `#${[0, 8, 16].map((shift) => ((color >> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
const numbers = (values: readonly number[], places = 2): string => values.map((value) => Number(value.toFixed(places))).join(' ');
const escapeXml = (text: string): string => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
  .replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd');

class ShapeWriter {
  readonly definitions = new Map<string, string>();
  private clip = '';

  constructor(private readonly font: OutlineFont) {}

  write(shapes: readonly Shape[]): string {
    const groups: { clip: string; elements: string[] }[] = [];
    for (let index = 0; index < shapes.length; index++) {
      const { kind, color, operands } = shapes[index];
      if (kind === shapeKinds.clip) {
        this.clip = this.defineClip(operands);
        continue;
      }
      if (groups.at(-1)?.clip !== this.clip) groups.push({ clip: this.clip, elements: [] });
      const { elements } = groups[groups.length - 1];
      if (kind === shapeKinds.segment) {
        const first = index;
        while (continues(shapes[index], shapes[index + 1])) index++;
        elements.push(polyline(shapes.slice(first, index + 1)));
      } else if (kind === shapeKinds.area) elements.push(this.area(hex(color), operands));
      else if (kind === shapeKinds.marker) elements.push(marker(hex(color), operands));
      else elements.push(this.label(hex(color), operands));
    }
    return groups.map(({ clip, elements }) => `<g clip-path="url(#${clip})">\n${elements.join('\n')}\n</g>`).join('\n');
  }

  private define(id: string, element: () => string): string {
    if (!this.definitions.has(id)) this.definitions.set(id, element());
    return id;
  }

  private defineClip(edges: readonly number[]): string {
    const [minX, maxX, minY, maxY] = edges;
    const id = `clip${edges.join('_')}`;
    const size = `width="${Math.max(0, maxX - minX + 1)}" height="${Math.max(0, maxY - minY + 1)}"`;
    return this.define(id, () => `<clipPath id="${id}"><rect x="${minX - 0.5}" y="${minY - 0.5}" ${size}/></clipPath>`);
  }

  private area(color: string, [fill, ...points]: readonly number[]): string {
    const paint = fill === solid ? color : fill === hollow ? 'none' : `url(#${this.defineHatch(color, fill)})`;
    return `<polygon points="${numbers(points)}" fill="${paint}" stroke="${color}"/>`;
  }

  private defineHatch(color: string, hatch: number): string {
    const id = `hatch${hatch}_${color.slice(1)}`;
    const [near, far] = [-hatchSpacing, 2 * hatchSpacing];
    const lines = hatches[hatch - 1].flatMap(([a, b, c]) => [-1, 0, 1, 2].map((multiple) => {
      const sum = multiple * hatchSpacing - c;
      return `M${numbers(b === 0 ? [sum, near, sum, far] : [near, (sum - a * near) / b, far, (sum - a * far) / b])}`;
    }));
    const tile = `width="${hatchSpacing}" height="${hatchSpacing}" patternUnits="userSpaceOnUse"`;
    return this.define(id, () => `<pattern id="${id}" ${tile}><path d="${lines.join('')}" stroke="${color}"/></pattern>`);
  }

  /** Outlines rather than <text>, so that a handout looks the same on a machine without the font. */
  private label(color: string, [x, y, alongX, alongY, ...codePoints]: readonly number[]): string {
    let along = 0;
    const glyphs = codePoints.map((codePoint) => {
      const { advance, contours } = this.font.glyph(codePoint);
      const id = `glyph${codePoint}`;
      const outline = (steps: readonly (readonly number[])[]): string =>
        `${steps.map((step, index) => (index === 0 ? 'M' : step.length === 4 ? 'Q' : 'L') + numbers(step, 4)).join('')}Z`;
      this.define(id, () => `<path id="${id}" d="${contours.map(outline).join('')}"/>`);
      along += advance;
      return `<use xlink:href="#${id}" x="${numbers([along - advance], 4)}"/>`;
    });
    const text = escapeXml(codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join(''));
    const transform = `matrix(${numbers([alongX, alongY, alongY, -alongX, x, y], 3)})`;
    return `<g aria-label="${text}" transform="${transform}" fill="${color}" fill-rule="nonzero">${glyphs.join('')}</g>`;
  }
}

function continues(segment: Shape, next: Shape | undefined): boolean {
  if (next?.kind !== shapeKinds.segment || next.color !== segment.color) return false;
  const [style, width, , , x, y] = segment.operands;
  return [style, width, x, y].every((value, index) => next.operands[index] === value);
}

function polyline(segments: readonly Shape[]): string {
  const [{ color, operands: [style, width, x, y] }] = segments;
  const points = [x, y].concat(segments.flatMap(({ operands }) => operands.slice(4)));
  // Round ends make each dash one width longer.
  const dashes = dashPatterns[style - 1].map((length, index) => (length + (index % 2 === 0 ? -1 : 1)) * width);
  const look = (width > 1 ? ` stroke-width="${width}"` : '') + (dashes.length > 0 ? ` stroke-dasharray="${dashes.join(' ')}"` : '');
  return `<polyline points="${numbers(points)}" stroke="${hex(color)}"${look}/>`;
}

function marker(color: string, [style, x, y]: readonly number[]): string {
  return `<path d="M${numbers([x, y])}${markerPaths[style - 2]}" stroke="${color}"${style >= 6 ? ` fill="${color}"` : ''}/>`;
}
