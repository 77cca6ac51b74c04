import { graphicsMessages } from '../../language/messages/graphics';
import { hatches } from '../graphics/areas';
import { type ColorRole, colorRoles, type GraphicsState } from '../graphics/graphics-state';
import { codePointsOf, horizontalAnchors, type TextStyle, verticalAnchors, widthInEms } from '../graphics/lettering';
import { dashPatterns } from '../graphics/lines';
import { maxPointStyle } from '../graphics/markers';
import { colorNames, mix, paletteSize } from '../graphics/palette';
import { drawModes } from '../graphics/raster';
import { maxLineWidth } from '../graphics/view';
import type { Site } from '../runtime/site';
import { asking, chosen, toRadians, withGraphics } from './graphics-linking';
import type { Implementation, Library } from './implementation';

/** The index of a colour that is given by number or by name. A bad one raises 11085 and gives the default. */
export function colorIndex({ palette }: GraphicsState, site: Site, color: number | string): number {
  if (typeof color === 'number') {
    if (palette.has(color)) return color;
    site.complain(11085, graphicsMessages.outOfRange('COLOR', color, 0, palette.maxIndex));
  } else {
    const index = palette.named(color);
    if (index !== undefined) return index;
    site.complain(11085, graphicsMessages.unknownWord(color, colorNames));
  }
  return palette.fromTable(1);
}

function setColor(role: ColorRole): Implementation {
  return withGraphics(({ state, site }) => (color: number | string) => {
    state.colors[role] = colorIndex(state, site, color);
  });
}

/** A setting that counts from 1. A bad value raises `code` and gives `fallback`. */
function setNumbered(
  { name, max, fallback, code }: { name: string; max: number; fallback: number; code: number },
  store: (state: GraphicsState, value: number) => unknown,
): Implementation {
  return withGraphics(({ state, site }) => (value: number) => {
    const valid = value >= 1 && value <= max;
    if (!valid) site.complain(code, graphicsMessages.outOfRange(name, value, 1, max));
    store(state, valid ? value : fallback);
  });
}

function setWord<Word extends string>(words: readonly Word[], store: (state: GraphicsState, word: Word) => unknown): Implementation {
  return withGraphics(({ state, site }) => (word: string) => {
    const choice = chosen(site, word, words);
    if (choice) store(state, choice);
  });
}

/** The current colours keep their look, where the other mode has an index for it. */
function setColorMode(state: GraphicsState, mode: string): void {
  const { palette, colors } = state;
  if (palette.native === (mode === 'NATIVE')) return;
  const looks = colorRoles.map((role) => state.colorOf(role));
  palette.setNative(mode === 'NATIVE');
  colorRoles.forEach((role, position) => {
    const index = palette.indexOf(looks[position]);
    colors[role] = index < 0 ? 1 : index;
  });
}

const colorLibrary: Library = {
  ...Object.fromEntries(colorRoles.flatMap((role) => [
    [`SET ${role.toUpperCase()} COLOR`, setColor(role)],
    [`ASK ${role.toUpperCase()} COLOR`, asking(({ colors }) => [colors[role]])],
  ])),
  'SET COLOR': withGraphics(({ state, site }) => (color: number | string) => {
    const { colors } = state;
    colors.point = colors.line = colors.area = colors.text = colorIndex(state, site, color);
  }),
  'SET COLOR MIX': withGraphics(({ state, site }) => (index: number, red: number, green: number, blue: number) => {
    if (index < 0 || index >= paletteSize) {
      return site.complain(11085, graphicsMessages.outOfRange('COLOR MIX', index, 0, paletteSize - 1));
    }
    if (Math.min(red, green, blue) < 0 || Math.max(red, green, blue) > 1) {
      return site.complain(11088, graphicsMessages.badIntensities(red, green, blue));
    }
    state.palette.setMix(index, red, green, blue);
  }),
  'ASK COLOR MIX': withGraphics(({ state: { palette } }) => (index: number) =>
    (palette.has(index) ? [...palette.mixOf(index), 0] : [0, 0, 0, 11086])),
  'SET COLOR MODE': setWord(['REGULAR', 'NATIVE'], setColorMode),
  'ASK COLOR MODE': asking(({ palette }) => [palette.native ? 'NATIVE' : 'REGULAR']),
  'ASK MAX COLOR': asking(({ palette }) => [palette.maxIndex]),
  COLORINDEX: withGraphics(({ state }) => (red: number, green: number, blue: number) =>
    (Math.min(red, green, blue) < 0 || Math.max(red, green, blue) > 1 ? -1 : state.palette.indexOf(mix(red, green, blue)))),
};

const styleLibrary: Library = {
  'SET POINT STYLE': setNumbered({ name: 'POINT STYLE', max: maxPointStyle, fallback: 3, code: 11056 }, (state, style) => {
    state.pointStyle = style;
  }),
  'SET LINE STYLE': setNumbered({ name: 'LINE STYLE', max: dashPatterns.length, fallback: 1, code: 11062 }, ({ pen }, style) => {
    pen.style = style;
  }),
  'SET LINE WIDTH': setNumbered({ name: 'LINE WIDTH', max: maxLineWidth, fallback: 1, code: 11065 }, ({ pen }, width) => {
    pen.width = width;
  }),
  'SET AREA STYLE INDEX': setNumbered(
    { name: 'AREA STYLE INDEX', max: hatches.length, fallback: 1, code: 11084 },
    (state, hatch) => {
      state.hatch = hatch;
    },
  ),
  'SET AREA STYLE': setWord(['SOLID', 'HOLLOW', 'HATCH'], (state, style) => (state.areaStyle = style)),
  'SET BEAM MODE': setWord(['RIGOROUS', 'IMMORTAL'], (state, mode) => (state.beamMode = mode)),
  'SET DRAW MODE': setWord(['HIDDEN', 'EXPLICIT', ...drawModes], (state, mode) => {
    if (mode === 'HIDDEN' || mode === 'EXPLICIT') state.screen.hold(mode === 'HIDDEN');
    else state.setDrawMode(mode);
  }),
  'ASK POINT STYLE': asking((state) => [state.pointStyle]),
  'ASK LINE STYLE': asking(({ pen }) => [pen.style]),
  'ASK LINE WIDTH': asking(({ pen }) => [pen.width]),
  'ASK AREA STYLE': asking((state) => [state.areaStyle]),
  'ASK AREA STYLE INDEX': asking((state) => [state.hatch]),
  'ASK BEAM MODE': asking((state) => [state.beamMode]),
  'ASK MAX POINT STYLE': asking(() => [maxPointStyle]),
  'ASK MAX LINE STYLE': asking(() => [dashPatterns.length]),
};

const pixelsPerPoint = 96 / 72;

const textLibrary: Library = {
  'SET TEXT HEIGHT': withGraphics(({ state, site }) => (height: number) => {
    if (height <= 0) return site.complain(11073, graphicsMessages.textHeight(height));
    state.textHeight = height;
  }),
  'SET TEXT ANGLE': withGraphics(({ state, site }) => (angle: number) => {
    state.textAngle = toRadians(site, angle);
  }),
  'SET TEXT JUSTIFY': withGraphics(({ state, site }) => (horizontalWord: string, verticalWord: string) => {
    const horizontal = chosen(site, horizontalWord, Object.keys(horizontalAnchors) as TextStyle['horizontal'][], 4102);
    const vertical = horizontal && chosen(site, verticalWord, Object.keys(verticalAnchors) as TextStyle['vertical'][], 4102);
    if (horizontal && vertical) [state.horizontal, state.vertical] = [horizontal, vertical];
  }),
  // There is one typeface, so that a picture is the same on every machine.
  'SET TEXT FONT': withGraphics(({ state, site }) => (_name: string, points = 0) => {
    if (points < 0) return site.complain(11073, graphicsMessages.textHeight(points));
    if (points > 0) [state.fontPixels, state.textHeight] = [points * pixelsPerPoint, undefined];
  }),
  'SET TEXT BACKGROUND': setWord(['TRANSPARENT', 'OPAQUE'], (state, background) => (state.textBackground = background)),
  'ASK TEXT HEIGHT': asking((state, { run }) => [
    run.dialect.conventions === 'standard' ? (state.textHeight ?? 0.01) : state.actualTextHeight,
  ]),
  'ASK TEXT ANGLE': asking((state, site) => [state.textAngle / toRadians(site, 1)]),
  'ASK TEXT JUSTIFY': asking((state) => [state.horizontal, state.vertical]),
  'ASK TEXT WIDTH': withGraphics(({ state }) => (text: string) => [
    (widthInEms(state.screen.font(), codePointsOf(text)) * state.textStyle.size) / Math.abs(state.view.columnsPerUnit),
    0,
  ]),
};

export const attributeLibrary: Library = { ...colorLibrary, ...styleLibrary, ...textLibrary };
