/** Real numbers of some precision. The elementary functions are written once, over this. */
export interface Reals<Real> {
  whole(value: number): Real;
  pi(): Real;
  /** -1, 0 or 1; NaN if the precision cannot tell. */
  sign(x: Real): number;
  add(x: Real, y: Real): Real;
  subtract(x: Real, y: Real): Real;
  multiply(x: Real, y: Real): Real;
  divide(x: Real, y: Real): Real;
  sqrt(x: Real): Real;
  exp(x: Real): Real;
  log(x: Real): Real;
  atan(x: Real): Real;
  /** The sine of `x` plus some right angles. Exact where `x` is a multiple of 90 degrees. */
  sine(x: Real, rightAngles: number, degrees: boolean): Real;
}

type Definition = <Real>(reals: Reals<Real>, degrees: boolean, x: Real, y: Real) => Real;

function toDegrees<Real>(r: Reals<Real>, radians: Real): Real {
  return r.divide(r.multiply(radians, r.whole(180)), r.pi());
}

function inUnit<Real>(r: Reals<Real>, degrees: boolean, radians: Real): Real {
  return degrees ? toDegrees(r, radians) : radians;
}

function direction<Real>(r: Reals<Real>, x: Real, y: Real): Real {
  const side = r.sign(x);
  if (side === 0) return r.divide(r.pi(), r.whole(2 * r.sign(y)));
  const angle = r.atan(r.divide(y, x));
  if (side > 0) return angle;
  const half = r.sign(y);
  return r.add(angle, r.multiply(r.pi(), r.whole(half === 0 ? 1 : half)));
}

/** The square root of 1 - x^2. */
function otherLeg<Real>(r: Reals<Real>, x: Real): Real {
  return r.sqrt(r.multiply(r.subtract(r.whole(1), x), r.add(r.whole(1), x)));
}

/** (e^x + sign * e^-x) / 2 */
function hyperbolic<Real>(r: Reals<Real>, x: Real, sign: number): Real {
  return r.divide(r.add(r.exp(x), r.multiply(r.whole(sign), r.exp(r.subtract(r.whole(0), x)))), r.whole(2));
}

function hyperbolicTangent<Real>(r: Reals<Real>, x: Real): Real {
  const sign = r.sign(x);
  const decay = r.exp(r.multiply(x, r.whole(-2 * sign)));
  return r.multiply(r.whole(sign), r.divide(r.subtract(r.whole(1), decay), r.add(r.whole(1), decay)));
}

export const elementaryFunctions = {
  SQR: (r, _, x) => r.sqrt(x),
  EXP: (r, _, x) => r.exp(x),
  LOG: (r, _, x) => r.log(x),
  LOG2: (r, _, x) => r.divide(r.log(x), r.log(r.whole(2))),
  LOG10: (r, _, x) => r.divide(r.log(x), r.log(r.whole(10))),
  SIN: (r, degrees, x) => r.sine(x, 0, degrees),
  COS: (r, degrees, x) => r.sine(x, 1, degrees),
  TAN: (r, degrees, x) => r.divide(r.sine(x, 0, degrees), r.sine(x, 1, degrees)),
  COT: (r, degrees, x) => r.divide(r.sine(x, 1, degrees), r.sine(x, 0, degrees)),
  SEC: (r, degrees, x) => r.divide(r.whole(1), r.sine(x, 1, degrees)),
  CSC: (r, degrees, x) => r.divide(r.whole(1), r.sine(x, 0, degrees)),
  ATN: (r, degrees, x) => inUnit(r, degrees, r.atan(x)),
  ASIN: (r, degrees, x) => inUnit(r, degrees, direction(r, otherLeg(r, x), x)),
  ACOS: (r, degrees, x) => inUnit(r, degrees, direction(r, x, otherLeg(r, x))),
  ANGLE: (r, degrees, x, y) => inUnit(r, degrees, direction(r, x, y)),
  SINH: (r, _, x) => hyperbolic(r, x, -1),
  COSH: (r, _, x) => hyperbolic(r, x, 1),
  TANH: (r, _, x) => hyperbolicTangent(r, x),
  DEG: (r, _, x) => toDegrees(r, x),
  RAD: (r, _, x) => r.divide(r.multiply(x, r.pi()), r.whole(180)),
  /** For a positive base. */
  '^': (r, _, x, y) => r.exp(r.multiply(y, r.log(x))),
} satisfies Record<string, Definition>;

export type ElementaryName = keyof typeof elementaryFunctions;

export function isElementary(name: string): name is ElementaryName {
  return Object.hasOwn(elementaryFunctions, name);
}
