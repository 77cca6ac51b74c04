import { graphicsMessages } from '../../language/messages/graphics';
import { drawAxes } from '../graphics/axes';
import { circle } from '../graphics/curves';
import { affine, compose, cosineAndSine, identity, type Transform } from '../graphics/transform';
import { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import { limits } from '../runtime/limits';
import type { Site } from '../runtime/site';
import { toRadians, withGraphics } from './graphics-linking';
import type { Implementation, Library } from './implementation';

function transformIn(site: Site, factor: Transform | BasicArray): Transform {
  if (!(factor instanceof BasicArray)) return factor;
  if (factor.extent0 !== 4 || factor.extent1 !== 4) raise(6201, graphicsMessages.notFourByFour(factor.describe()));
  return Array.from({ length: 16 }, (_, index) => site.arithmetic.toReal(factor.data[index]));
}

function axes(grid: boolean, numbered: boolean): Implementation {
  return withGraphics(({ state, origin, site: { arithmetic } }) => (stepX = 1, stepY = 1) => {
    // A rational number would be written as a fraction with sixteen digits above and below.
    const format = (value: number): string =>
      arithmetic.name === 'rational' ? String(value) : arithmetic.format(arithmetic.fromReal(value));
    drawAxes(state, state.canvasFor(origin), { grid, numbered, stepX, stepY, format });
  });
}

export const pictureLibrary: Library = {
  DRAW: withGraphics(({ state, site }) => (factors: (Transform | BasicArray)[]) => {
    const { transform: outer, pictureDepth } = state;
    // Each level holds a matrix, and collecting those under a very deep stack would take minutes.
    if (pictureDepth >= limits.pictureDepth) raise(-101);
    state.transform = compose(
      factors.reduce<Transform>((product, factor) => compose(product, transformIn(site, factor)), identity),
      outer,
    );
    state.pictureDepth++;
    state.interruptBeam();
    return () => {
      state.transform = outer;
      state.pictureDepth = pictureDepth;
      state.interruptBeam();
    };
  }),
  'DRAW GRID': axes(true, true),
  'DRAW GRID0': axes(true, false),
  'DRAW AXES': axes(false, true),
  'DRAW AXES0': axes(false, false),
  'DRAW CIRCLE': withGraphics(({ state, origin }) => () => {
    state.canvasFor(origin).path(circle(state.view, state.transform), state.colorOf('line'), state.pen, true);
  }),
  'DRAW DISK': withGraphics(({ state, origin }) => () => {
    state.canvasFor(origin).area(circle(state.view, state.transform), state.colorOf('area'), state.fill, true);
  }),
  SHIFT: () => (x: number, y: number) => affine(1, 0, 0, 1, x, y),
  SCALE: (site, form) => {
    if (form === 0) return (x: number, y: number) => affine(x, 0, 0, y);
    return (factor: unknown) => {
      const [real, imaginary] = site.arithmetic.toPoint(factor);
      return affine(real, imaginary, 0 - imaginary, real);
    };
  },
  ROTATE: (site) => (angle: number) => {
    const [cosine, sine] = cosineAndSine(toRadians(site, angle));
    return affine(cosine, sine, 0 - sine, cosine);
  },
  SHEAR: (site) => (angle: number) => {
    const [cosine, sine] = cosineAndSine(toRadians(site, angle));
    if (cosine === 0) raise(1003, graphicsMessages.rightAngleShear());
    return affine(1, 0, sine / cosine, 1);
  },
  TRANSFORM: withGraphics(({ state }) => () => state.transform),
};
