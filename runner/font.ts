import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { create, type Font } from 'fontkitten';
import type { Glyph, OutlineFont } from '../interpreter/host/screen';

const bundled = path.join(__dirname, 'BIZUDGothic_400Regular.ttf');
const inCheckout = path.join(__dirname, '../node_modules/@expo-google-fonts/biz-udgothic/400Regular', path.basename(bundled));
/** In Base64. It is defined in the files that `fullbasic build` writes. */
declare const embeddedFont: string | undefined;
const bytes = typeof embeddedFont === 'string' ? Buffer.from(embeddedFont, 'base64') : readFileSync(existsSync(bundled) ? bundled : inCheckout);
const face = create(bytes) as Font;
/** This font's letters stand a little below its nominal baseline. */
const baseline = face.glyphForCodePoint('H'.charCodeAt(0)).bbox.minY;
const glyphs = new Map<number, Glyph>();

function read(codePoint: number): Glyph {
  const glyph = face.glyphForCodePoint(face.hasGlyphForCodePoint(codePoint) ? codePoint : '〓'.charCodeAt(0));
  const contours: number[][][] = [];
  for (const { command, args } of glyph.path.commands) {
    if (command === 'moveTo') contours.push([]);
    if (command !== 'closePath') {
      contours.at(-1)?.push(args.map((value, index) => (value - (index % 2) * baseline) / face.unitsPerEm));
    }
  }
  return { advance: glyph.advanceWidth / face.unitsPerEm, contours };
}

/** BIZ UDGothic: fixed pitch, with Japanese, Greek and mathematical signs. */
export const font: OutlineFont = {
  glyph(codePoint) {
    const glyph = glyphs.get(codePoint) ?? read(codePoint);
    glyphs.set(codePoint, glyph);
    return glyph;
  },
};
