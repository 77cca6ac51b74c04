import { Ball } from './ball';
import { atan, exp, log, sine, sineOfDegrees, sqrt } from './ball-functions';
import type { Reals } from './definitions';

function applied(operation: (x: Ball) => void, x: Ball): Ball {
  const result = x.copy();
  operation(result);
  return result;
}

/** Reals of about 20 digits that know their own error. */
export const estimates: Reals<Ball> = {
  whole: (value) => new Ball().set(value, 0, 0),
  pi: () => new Ball().set(Math.PI, 1.2246467991473532e-16, 1e-32),
  sign: (x) => (Math.abs(x.high) > 2 * x.error || x.isExactly(0) ? Math.sign(x.high) : NaN),
  add: (x, y) => x.copy().add(y.high, y.low, y.error),
  subtract: (x, y) => x.copy().add(-y.high, -y.low, y.error),
  multiply: (x, y) => x.copy().multiply(y.high, y.low, y.error),
  divide: (x, y) => x.copy().divide(y.high, y.low, y.error),
  sqrt: (x) => applied(sqrt, x),
  exp: (x) => applied(exp, x),
  log: (x) => applied(log, x),
  atan: (x) => applied(atan, x),
  sine(x, rightAngles, degrees) {
    const result = x.copy();
    if (degrees) sineOfDegrees(result, rightAngles);
    else sine(result, rightAngles);
    return result;
  },
};
