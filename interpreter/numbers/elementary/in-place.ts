import { Ball } from './ball';
import { atan, exp, log, sine, sineOfDegrees, sqrt } from './ball-functions';
import { type ElementaryName, elementaryFunctions } from './definitions';
import { estimates } from './estimates';

/** Replaces `x` by an estimate of a function's value, which is unknown outside the function's domain. */
export type InPlace = (x: Ball, y: Ball) => void;

/** The second argument of a function that has just one. */
export const noArgument = new Ball();

// These allocate nothing.
const inRadians: Partial<Record<ElementaryName, InPlace>> = {
  SQR: sqrt,
  EXP: exp,
  LOG: log,
  SIN: (x) => sine(x, 0),
  COS: (x) => sine(x, 1),
  ATN: atan,
};
const inDegrees: typeof inRadians = {
  ...inRadians,
  SIN: (x) => sineOfDegrees(x, 0),
  COS: (x) => sineOfDegrees(x, 1),
  ATN: undefined,
};

export function inPlace(name: ElementaryName, degrees: boolean): InPlace {
  return (degrees ? inDegrees : inRadians)[name] ?? ((x, y) => {
    const { high, low, error } = elementaryFunctions[name](estimates, degrees, x, y);
    x.set(high, low, error);
  });
}
