// The basic functions to about 20 digits, in place. Each looks up a nearby point and sums a short series from there. The
// leading terms are formed exactly; the relative errors below bound the rounding of the others.
import { binaryExponent, powerOfTwo, productError, roundToEven, sumError, upperHalf } from '../double-double';
import type { Ball } from './ball';
import { arctangents, exponentials, fillArctangents, fillExponentials, fillLogarithms, fillSines, logarithms, sines } from './tables';

/** Adding and then subtracting this rounds to 26 binary places. */
const places26 = 100663296;

export function sqrt(x: Ball): void {
  const { high, low, error } = x;
  if (!(high > error * 1e6 && high > 1e-250)) {
    if (!x.isExactly(0)) x.unknown();
    return;
  }
  const root = Math.sqrt(high);
  const reciprocal = 0.5 / root;
  const square = root * root;
  x.set(root, (high - square - productError(root, root, square) + low) * reciprocal, error * reciprocal * 1.001 + root * 1e-30);
}

export function exp(x: Ball): void {
  const { high, low, error } = x;
  if (!(Math.abs(high) < 650 && error < 1e-4)) {
    if (high + error < -640) x.set(0, 0, 1e-270);
    else x.unknown();
    return;
  }
  if (exponentials[0] === 0) fillExponentials();
  // x = steps * log(2)/256 + t
  const steps = roundToEven(high * 369.3299304675746);
  const rest = high - steps * 0.0027076061742263846;
  const restLow = low + steps * 1.6409824502660487e-13;
  const t = rest + restLow;
  const head = rest + places26 - places26;
  const square = t * t;
  const series = square * (1 / 2 + t * (1 / 6) + square * (1 / 24 + t * (1 / 120) + square * (1 / 720)));
  const point = exponentials[(steps & 255) << 1];
  const pointLow = exponentials[((steps & 255) << 1) + 1];
  const scale = powerOfTwo(steps >> 8);
  const value = point * (1 + head) * scale;
  const valueLow = (point * (rest - head + restLow + series) + pointLow * (1 + t + series)) * scale;
  x.set(value, valueLow, value * (2e-21 + error * 1.001));
}

export function log(x: Ball): void {
  const { high, low, error } = x;
  if (!(high > error * 1e6 && high > 1e-280 && high < 1e300)) {
    x.unknown();
    return;
  }
  if (logarithms[2 * 384] === 0) fillLogarithms();
  // x = 2^twos * point * (1 + u)
  const twos = binaryExponent(high * (4 / 3));
  const scale = powerOfTwo(-twos);
  const steps = roundToEven(high * scale * 256);
  const point = steps * (1 / 256);
  const reciprocal = 1 / point;
  const rest = high * scale - point;
  const head = upperHalf(rest * reciprocal);
  const tail = (rest - head * point + low * scale) * reciprocal;
  const u = head + tail;
  const square = u * u;
  const halfSquare = 0.5 * head * head;
  const leading = head - halfSquare;
  const series = u * square * (1 / 3 - u * (1 / 4) + square * (1 / 5 - u * (1 / 6) + square * (1 / 7 - u * (1 / 8))));
  const start = twos * 0.6931471805601177 + logarithms[steps << 1];
  const startLow = twos * -1.7239444525614835e-13 + logarithms[(steps << 1) + 1];
  const value = start + leading;
  const valueLow = start - value + leading + (head - leading - halfSquare) + startLow + tail * (1 - head - 0.5 * tail) + series;
  x.set(value, valueLow, Math.abs(value) * 3e-21 + (error * 1.001 + Math.abs(low) * 1e-15) * scale * reciprocal * 1.003);
}

/** The sine of `x` radians plus some right angles. */
export function sine(x: Ball, rightAngles: number): void {
  if (!(Math.abs(x.high) < 2e5 && x.error < 1e-4)) removeWholeTurns(x);
  if (sines[2 * 256] === 0) fillSines();
  const { high, low, error } = x;
  // x = steps * pi/512 + t
  const steps = roundToEven(high * 162.97466172610083);
  const first = high - steps * 0.006135923147667199;
  const second = steps * -3.875365550383772e-12;
  const rest = first + second;
  const restLow = sumError(first, second, rest) + (low + steps * 4.7566608507710804e-21);
  const t = rest + restLow;
  const square = t * t;
  const sineSeries = t * square * (-1 / 6 + square * (1 / 120 - square * (1 / 5040)));
  const cosineSeries = square * (-1 / 2 + square * (1 / 24 - square * (1 / 720)));
  const sineAt = (((steps | 0) + (rightAngles << 8)) & 1023) << 1;
  const cosineAt = (sineAt + 512) & 2047;
  const pointSine = sines[sineAt];
  const pointCosine = sines[cosineAt];
  // Near a zero the cosine is 1 or -1, and nothing may be rounded away.
  const head = pointSine === 0 ? rest : rest + places26 - places26;
  const value = pointSine + pointCosine * head;
  const valueLow = sines[sineAt + 1] + sines[cosineAt + 1] * head
    + (pointCosine + sines[cosineAt + 1]) * (rest - head + restLow + sineSeries) + (pointSine + sines[sineAt + 1]) * cosineSeries;
  x.set(value, valueLow, Math.abs(value) * 8e-21 + Math.abs(high) * 1e-31 + error * (Math.abs(pointCosine) + 0.004));
}

function removeWholeTurns(x: Ball): void {
  if (!(Math.abs(x.high) < 1e15 && x.error < 1e-4)) {
    x.unknown();
    return;
  }
  const turns = -roundToEven(x.high / (2 * Math.PI));
  const angle = turns * (2 * Math.PI);
  x.add(angle, productError(turns, 2 * Math.PI, angle) + turns * 2.4492935982947064e-16, 0);
}

export function sineOfDegrees(x: Ball, rightAngles: number): void {
  if (!(Math.abs(x.high) < 1e15)) {
    x.unknown();
    return;
  }
  const whole = roundToEven(x.high / 90);
  const quadrant = ((whole | 0) + rightAngles) & 3;
  x.set(x.high - whole * 90, x.low, x.error);
  if (x.isExactly(0)) x.set(quadrant % 2 === 0 ? 0 : 2 - quadrant, 0, 0);
  else sine(x.multiply(0.017453292519943295, 2.9486522708701687e-19, 0), quadrant);
}

export function atan(x: Ball): void {
  const { high, low, error } = x;
  if (!(Math.abs(high) < 1e250)) {
    x.unknown();
    return;
  }
  const sign = high < 0 ? -1 : 1;
  if (sign * high <= 1) {
    atanUpToOne(x.set(sign * high, sign * low, error));
    x.set(sign * x.high, sign * x.low, x.error);
  } else {
    x.set(1, 0, 0).divide(sign * high, sign * low, error);
    if (Number.isNaN(x.high)) return;
    atanUpToOne(x);
    x.set(-sign * x.high, -sign * x.low, x.error).add(sign * (Math.PI / 2), sign * 6.123233995736766e-17, 0);
  }
}

function atanUpToOne(x: Ball): void {
  if (arctangents[2 * 128] === 0) fillArctangents();
  const { high, low, error } = x;
  // atan(x) = atan(point) + atan(t), where t = (x - point) / (1 + x * point)
  const steps = roundToEven(high * 128);
  const point = steps * (1 / 128);
  const head = upperHalf(high);
  const divisor = 1 + head * point;
  const divisorLow = (high - head + low) * point;
  const reciprocal = 1 / (divisor + divisorLow);
  const t = (high - point) * reciprocal;
  const product = t * divisor;
  const tLow = (high - point - product - productError(t, divisor, product) + low - t * divisorLow) * reciprocal;
  const square = t * t;
  const series = t * square * (-1 / 3 + square * (1 / 5 - square * (1 / 7 - square * (1 / 9))));
  const start = arctangents[steps << 1];
  const value = start + t;
  x.set(value, start - value + t + arctangents[(steps << 1) + 1] + tLow * (1 - square) + series, value * 6e-21 + error);
}

/** For a whole exponent from 0 to 2^53. */
export function wholePower(x: Ball, exponent: number): void {
  const { high, low, error } = x;
  if (exponent === 0) x.set(1 + 0 * high, 0, 0 * error);
  for (let bit = powerOfTwo(binaryExponent(exponent + 0.5)), rest = exponent - bit; bit > 1; ) {
    bit /= 2;
    x.multiply(x.high, x.low, x.error);
    if (rest >= bit) {
      rest -= bit;
      x.multiply(high, low, error);
    }
  }
}
