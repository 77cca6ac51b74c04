import { graphicsMessages } from '../../language/messages/graphics';
import { bezier } from '../graphics/curves';
import type { GraphicsState } from '../graphics/graphics-state';
import { opaque } from '../graphics/palette';
import { affine, compose, identity, preimage, type Transform, transformPoints } from '../graphics/transform';
import { snap } from '../graphics/view';
import type { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { formatUsing } from '../text/using';
import { colorIndex } from './graphics-attributes';
import { type Link, withGraphics } from './graphics-linking';
import type { Implementation, Library } from './implementation';

/** PLOT obeys the transform of the picture that it is in, and GRAPH does not. */
type Verb = 'PLOT' | 'GRAPH';

function transformOf(verb: Verb, state: GraphicsState): Transform {
  return verb === 'PLOT' ? state.transform : identity;
}

function drawPoints({ state, origin }: Link, points: readonly number[]): void {
  const canvas = state.canvasFor(origin);
  const color = state.palette.colorOf(state.colors.point);
  for (let index = 0; index < points.length; index += 2) canvas.point(points[index], points[index + 1], color, state.pointStyle);
}

function drawLines({ state, origin }: Link, points: readonly number[]): void {
  state.canvasFor(origin).path(points, state.colorOf('line'), state.pen);
}

function drawArea({ state, origin }: Link, points: readonly number[]): void {
  state.canvasFor(origin).area(points, state.colorOf('area'), state.fill);
}

type Figure = (link: Link, points: readonly number[]) => void;

function listed(verb: Verb, draw: Figure): Implementation {
  return withGraphics((link) => (points: number[]) => {
    link.state.interruptBeam();
    draw(link, transformPoints(transformOf(verb, link.state), points));
  });
}

/** The points of two vectors, of a matrix with a row for each, or of one complex vector. */
function pointsIn({ arithmetic }: Site, first: BasicArray, second: BasicArray | undefined, limit: number | undefined): number[] {
  const isMatrix = first.bounds.length === 2;
  if (second ? second.size !== first.size : isMatrix ? first.extent1 !== 2 : arithmetic.name !== 'complex') {
    raise(6401, graphicsMessages.pointArrays(first.describe(), second?.describe()));
  }
  if (limit !== undefined && (limit < 1 || limit > first.extent0)) {
    raise(6402, graphicsMessages.outOfRange('LIMIT', limit, 1, first.extent0));
  }
  const points: number[] = [];
  for (let index = 0; index < (limit ?? first.extent0); index++) {
    if (second) points.push(arithmetic.toReal(first.data[index]), arithmetic.toReal(second.data[index]));
    else if (isMatrix) points.push(arithmetic.toReal(first.data[2 * index]), arithmetic.toReal(first.data[2 * index + 1]));
    else points.push(...arithmetic.toPoint(first.data[index]));
  }
  return points;
}

function fromArrays(verb: Verb, draw: Figure, fewest: number): Implementation {
  return withGraphics((link) => (limit: number | undefined, first: BasicArray, second?: BasicArray) => {
    const points = pointsIn(link.site, first, second, limit);
    if (points.length < 2 * fewest) raise(11100, graphicsMessages.tooFewPoints(points.length / 2, fewest));
    link.state.interruptBeam();
    draw(link, transformPoints(transformOf(verb, link.state), points));
  });
}

const plotLines = withGraphics(({ state, origin }) => (given: number[] | undefined, staysOn: boolean) => {
  if (given) {
    const points = transformPoints(state.transform, given);
    const canvas = state.canvasFor(origin);
    const color = state.palette.colorOf(state.colors.line);
    for (let index = 0; index < points.length; index += 2) {
      const [x, y] = [points[index], points[index + 1]];
      if (state.beam !== 'off') canvas.segment(state.beamX, state.beamY, x, y, color, state.pen, state.beam === 'drawing');
      // A lone point that nothing will join is still seen.
      else if (points.length === 2 && !staysOn) canvas.segment(x, y, x, y, color, state.pen, false);
      state.beam = state.beam === 'off' ? 'placed' : 'drawing';
      state.beamX = x;
      state.beamY = y;
    }
  }
  if (!given || !staysOn) state.beam = 'off';
});

function text(verb: Verb): Implementation {
  return withGraphics(({ state, site, origin }) => (x: number, y: number, textOrFormat: string, values?: unknown[]) => {
    const label = values ? formatUsing(site, textOrFormat, values) : textOrFormat;
    const [anchorX, anchorY] = transformPoints(transformOf(verb, state), [x, y]);
    const backdrop = state.textBackground === 'OPAQUE' ? state.palette.background : undefined;
    state.interruptBeam();
    state.canvasFor(origin).text(state.screen.font(), label, anchorX, anchorY, state.colorOf('text'), state.textStyle, backdrop);
  });
}

function cells(verb: Verb): Implementation {
  return withGraphics(({ state, site, origin }) => (corners: number[], indices: BasicArray) => {
    if (corners.length !== 4) raise(11100, graphicsMessages.pointCount('IN', corners.length / 2, 2));
    const [x0, y0, x1, y1] = corners;
    const { palette, view } = state;
    const { extent0: across, extent1: up } = indices;
    const colors = new Int32Array(indices.size);
    let bad: number | undefined;
    for (let cell = 0; cell < indices.size; cell++) {
      const index = Math.floor(site.arithmetic.toReal(indices.data[cell]) + 0.5);
      if (!palette.has(index)) bad = index;
      colors[cell] = palette.colorOf(palette.has(index) ? index : palette.fromTable(1));
    }
    if (bad !== undefined) colorIndex(state, site, bad);
    state.interruptBeam();
    const canvas = state.canvasFor(origin);
    const unitSquare = compose(affine(x1 - x0, 0, 0, y1 - y0, x0, y0), transformOf(verb, state));
    if (indices.size === 0 || unitSquare[0] * unitSquare[5] === unitSquare[1] * unitSquare[4]) return;
    const cellAt = (part: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(part * count)));
    const outline = transformPoints(unitSquare, [0, 0, 1, 0, 1, 1, 0, 1]);
    canvas.shadePixels(outline, (x, y) => {
      const [u, v] = preimage(unitSquare, [x, y]);
      if (u < 0 || u > 1 || v < 0 || v > 1) {
        // Like an area, the cells also cover the pixels that their edge runs through.
        const [edgeX, edgeY] = transformPoints(unitSquare, [Math.max(0, Math.min(1, u)), Math.max(0, Math.min(1, v))]);
        if (Math.max(Math.abs((edgeX - x) * view.columnsPerUnit), Math.abs((edgeY - y) * view.rowsPerUnit)) > 0.5) return undefined;
      }
      return colors[cellAt(u, across) * up + cellAt(v, up)];
    });
  });
}

function filling(patchOf: (state: GraphicsState, start: number) => (pixel: number) => boolean): Implementation {
  return withGraphics(({ state, origin }) => (givenX: number, givenY: number) => {
    const [x, y] = transformPoints(state.transform, [givenX, givenY]);
    const canvas = state.canvasFor(origin);
    const start = state.colorAt(snap(state.view.column(x)), snap(state.view.row(y)));
    state.interruptBeam();
    if (start !== undefined) canvas.flood(x, y, state.colorOf('area'), state.fill, patchOf(state, start | opaque));
  });
}

function statementsOf(verb: Verb): Library {
  return {
    [`${verb} POINTS`]: listed(verb, drawPoints),
    [`${verb} LINES`]: verb === 'PLOT' ? plotLines : listed(verb, drawLines),
    [`${verb} AREA`]: listed(verb, drawArea),
    [`${verb} TEXT`]: text(verb),
    [`MAT ${verb} POINTS`]: fromArrays(verb, drawPoints, 0),
    [`MAT ${verb} LINES`]: fromArrays(verb, drawLines, 2),
    [`MAT ${verb} AREA`]: fromArrays(verb, drawArea, 3),
    [`MAT ${verb} CELLS`]: cells(verb),
  };
}

export const outputLibrary: Library = {
  ...statementsOf('PLOT'),
  ...statementsOf('GRAPH'),
  'PLOT LABEL': text('PLOT'),
  'PLOT LETTERS': text('PLOT'),
  'PLOT BEZIER': withGraphics(({ state, origin }) => (controls: number[]) => {
    if (controls.length !== 8) raise(11100, graphicsMessages.pointCount('PLOT BEZIER', controls.length / 2, 4));
    state.interruptBeam();
    state.canvasFor(origin).path(bezier(state.view, state.transform, controls), state.colorOf('line'), state.pen, true);
  }),
  FLOOD: filling((_, start) => (pixel) => pixel === start),
  PAINT: filling((state) => {
    const border = state.colorOf('line') | opaque;
    return (pixel) => pixel !== border;
  }),
  CLEAR: withGraphics(({ state }) => () => {
    state.interruptBeam();
    state.clear();
  }),
};
