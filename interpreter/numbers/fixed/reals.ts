import type Decimal from 'decimal.js';
import type { Reals } from '../elementary/definitions';
import { Exact } from './fixed';

function sine(x: Decimal, rightAngles: number, degrees: boolean): Decimal {
  if (!degrees) return rightAngles === 0 ? x.sin() : x.cos();
  const angle = x.mod(360).plus(90 * rightAngles + 360).mod(360);
  return angle.mod(90).isZero() ? new Exact([0, 1, 0, -1][angle.toNumber() / 90]) : angle.times(Exact.acos(-1)).div(180).sin();
}

export const exactReals: Reals<Decimal> = {
  whole: (value) => new Exact(value),
  pi: () => Exact.acos(-1),
  sign: (x) => x.comparedTo(0),
  add: (x, y) => x.plus(y),
  subtract: (x, y) => x.minus(y),
  multiply: (x, y) => x.times(y),
  divide: (x, y) => x.div(y),
  sqrt: (x) => x.sqrt(),
  exp: (x) => x.exp(),
  log: (x) => x.ln(),
  atan: (x) => x.atan(),
  sine,
};
