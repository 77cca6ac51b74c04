// The commonest functions of a plain double: the methods of `ball-functions.ts` without its error bounds and its second
// input word, which makes them as quick as `Math`. The last sum rounds a value that is good to about 20 digits.
import type { MathFunction } from '../arithmetic';
import { binaryExponent, powerOfTwo, roundToEven, upperHalf } from '../double-double';
import {
  arctangents, exponentials, fillArctangents, fillExponentials, fillLogarithms, fillSines, logarithms, sines,
} from '../elementary/tables';

type General = MathFunction<number>;

/** Adding and then subtracting these rounds to so many binary places. */
const places26 = 100663296;
const places19 = 12884901888;

function sine(rightAngles: number, general: General): General {
  if (sines[2 * 256] === 0) fillSines();
  const offset = rightAngles << 8;
  return (x) => {
    const steps = roundToEven(x * 162.97466172610083);
    const first = x - steps * 0.006135923147667199;
    const second = steps * 3.875365545627111e-12;
    const t = first - second;
    const at = (((steps | 0) + offset) & 1023) << 1;
    const pointSine = sines[at];
    // Close to a zero, the argument needs a longer reduction.
    if (!(Math.abs(x) < 1e5 && Math.abs(pointSine) + Math.abs(t) > 1e-4)) return +general(x);
    const cosineAt = (at + 512) & 2047;
    const head = t + places26 - places26;
    const square = t * t;
    const alongCosine = first - head - second + t * square * (-1 / 6 + square * (1 / 120 - square * (1 / 5040)));
    const alongSine = square * (-1 / 2 + square * (1 / 24 - square * (1 / 720)));
    const pointCosine = sines[cosineAt];
    const cosineLow = sines[cosineAt + 1];
    const sineLow = sines[at + 1];
    return pointSine + pointCosine * head
      + (sineLow + cosineLow * head + (pointCosine + cosineLow) * alongCosine + (pointSine + sineLow) * alongSine);
  };
}

function exponential(general: General): General {
  if (exponentials[0] === 0) fillExponentials();
  return (x) => {
    if (!(Math.abs(x) < 708)) return +general(x);
    const steps = roundToEven(x * 369.3299304675746);
    const first = x - steps * 0.0027076061742263846;
    const second = steps * 1.6409824502660487e-13;
    const t = first + second;
    const head = first + places26 - places26;
    const square = t * t;
    const series = square * (1 / 2 + t * (1 / 6) + square * (1 / 24 + t * (1 / 120) + square * (1 / 720)));
    const at = (steps & 255) << 1;
    const point = exponentials[at];
    const low = point * (first - head + second + series) + exponentials[at + 1] * (1 + t + series);
    return (point * (1 + head) + low) * powerOfTwo(steps >> 8);
  };
}

function logarithm(general: General): General {
  if (logarithms[2 * 384] === 0) fillLogarithms();
  return (x) => {
    if (!(x > 1e-300 && x < 1e300)) return +general(x);
    const twos = binaryExponent(x * (4 / 3));
    const scaled = x * powerOfTwo(-twos | 0);
    const steps = roundToEven(scaled * 256);
    const point = steps * (1 / 256);
    const reciprocal = 1 / point;
    const u = (scaled - point) * reciprocal;
    const head = upperHalf(u);
    const square = u * u;
    const halfSquare = 0.5 * head * head;
    const leading = head - halfSquare;
    const series = u * square * (1 / 3 - u * (1 / 4) + square * (1 / 5 - u * (1 / 6) + square * (1 / 7 - u * (1 / 8))));
    const start = twos * 0.6931471805601177 + logarithms[steps << 1];
    const value = start + leading;
    const tail = (scaled - point - head * point) * reciprocal * (1 - u) + series;
    const startLow = twos * -1.7239444525614835e-13 + logarithms[(steps << 1) + 1];
    return value + (start - value + leading + (head - leading - halfSquare) + startLow + tail);
  };
}

function arctangent(general: General): General {
  if (arctangents[2 * 128] === 0) fillArctangents();
  return (x) => {
    const size = Math.abs(x);
    if (!(size < 64)) return +general(x);
    // The angle of (1, size), or what that lacks of a right angle, as the angle of (run, rise).
    const steep = size > 1;
    const run = steep ? size : 1;
    const rise = steep ? 1 : size;
    const steps = roundToEven((rise / run) * 128);
    const point = steps * (1 / 128);
    const runHead = run + places19 - places19;
    const riseHead = rise + places19 - places19;
    const dividend = rise - runHead * point;
    const dividendLow = (runHead - run) * point;
    const divisor = upperHalf(runHead + riseHead * point);
    const divisorLow = runHead + riseHead * point - divisor + (run - runHead) + (rise - riseHead) * point;
    const reciprocal = 1 / (divisor + divisorLow);
    const t = (dividend + dividendLow) * reciprocal;
    const head = upperHalf(t);
    const square = t * t;
    const tail = (dividend - head * divisor + dividendLow - head * divisorLow) * reciprocal
      + t * square * (-1 / 3 + square * (1 / 5 - square * (1 / 7 - square * (1 / 9))));
    const sign = steep ? -1 : 1;
    // The double nearest to pi/2 has 50 binary places, as the table's heads do, so this sum is exact.
    const start = (steep ? 1.5707963267948966 : 0) + sign * arctangents[steps << 1];
    const value = start + sign * head;
    const low = start - value + sign * head + (steep ? 6.123233995736766e-17 : 0) + sign * (arctangents[(steps << 1) + 1] + tail);
    return x < 0 ? -(value + low) : value + low;
  };
}

/** For angles in radians. Unusual arguments go to `general`. */
export const commonFunctions: Readonly<Record<string, (general: General) => General>> = {
  SIN: (general) => sine(0, general),
  COS: (general) => sine(1, general),
  EXP: exponential,
  LOG: logarithm,
  ATN: arctangent,
};
