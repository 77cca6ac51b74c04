import { arithmeticMessages } from '../../../language/messages/arithmetic';
import { raise } from '../../runtime/exception';
import type { MathFunction } from '../arithmetic';
import { Ball } from '../elementary/ball';
import { elementaryFunctions } from '../elementary/definitions';
import { estimates } from '../elementary/estimates';
import { overflow } from '../faults';
import { mathFunction } from '../functions';
import { asReal, complex, type ComplexValue, formatComplex, imaginaryPart, modulus, realPart, reals } from './complex-number';
import { nearestOf, nearestValue } from './elementary';

function exactly(x: number): Ball {
  return new Ball().set(x, 0, 0);
}

/** The nearest double, or `rough` where the estimate is poor. */
function nearestOr(estimate: Ball, rough: () => number): number {
  const nearest = nearestOf(estimate);
  return Number.isNaN(nearest) ? rough() : nearest;
}

function normOf(re: number, im: number): Ball {
  return estimates.add(exactly(re).multiply(re, 0, 0), exactly(im).multiply(im, 0, 0));
}

/** e to the power `re + im * i`. It is not finite on overflow. */
function exponential(re: Ball, im: Ball): ComplexValue {
  const size = estimates.exp(re);
  const part = (rightAngles: number, rough: (x: number) => number): number =>
    nearestOr(estimates.multiply(size, estimates.sine(im, rightAngles, false)), () => Math.exp(re.high) * rough(im.high));
  return complex(part(1, Math.cos), part(0, Math.sin));
}

/** For a positive base. */
export function powerOfReal(base: number, exponent: ComplexValue): ComplexValue {
  const estimate = estimates.log(exactly(base));
  const logarithm = Number.isNaN(estimate.high) ? exactly(Math.log(base)) : estimate;
  return exponential(logarithm.copy().multiply(realPart(exponent), 0, 0), logarithm.multiply(imaginaryPart(exponent), 0, 0));
}

function squareRoot(z: ComplexValue): ComplexValue {
  if (typeof z === 'number') return z >= 0 ? Math.sqrt(z) : complex(0, Math.sqrt(-z));
  const root = estimates.sqrt(estimates.sqrt(normOf(z.re, z.im)).add(Math.abs(z.re), 0, 0).multiply(0.5, 0, 0));
  const larger = nearestOr(root, () => Math.sqrt(modulus(z.re / 2, z.im / 2) + Math.abs(z.re) / 2));
  const smaller = nearestOr(estimates.divide(exactly(Math.abs(z.im) / 2), root), () => Math.abs(z.im) / 2 / larger);
  return z.re >= 0 ? complex(larger, Math.sign(z.im) * smaller) : complex(smaller, Math.sign(z.im) * larger);
}

function logarithm(re: number, im: number): ComplexValue {
  const size = elementaryFunctions.LOG(estimates, false, normOf(re, im)).multiply(0.5, 0, 0);
  const real = Number.isNaN(size.high + size.error) ? Math.log(modulus(re / 2, im / 2)) + Math.LN2 : size.high;
  return complex(real, nearestValue('ANGLE', false, re, im));
}

function finite(name: string, argument: ComplexValue, result: ComplexValue): ComplexValue {
  if (Number.isFinite(realPart(result)) && Number.isFinite(imaginaryPart(result))) return result;
  overflow(1003, false, `${name}(${formatComplex(argument)})`);
}

export function complexFunction(name: string, degrees: boolean): MathFunction<ComplexValue> {
  const ofReals = mathFunction(reals, name, degrees);
  switch (name) {
    case 'COMPLEX':
      return (x, y) => complex(asReal(x), asReal(y!));
    case 'RE':
      return realPart;
    case 'IM':
      return imaginaryPart;
    case 'CONJ':
      return (z) => complex(realPart(z), -imaginaryPart(z));
    case 'ARG':
      return (z) =>
        z === 0
          ? raise(3008, arithmeticMessages.noDirection('ARG(0)'))
          : nearestValue('ANGLE', degrees, realPart(z), imaginaryPart(z));
    case 'ABS':
      return (z) => (typeof z === 'number' ? Math.abs(z) : finite(name, z, modulus(z.re, z.im)));
    case 'SQR':
      return squareRoot;
    case 'EXP':
      return (z) => (typeof z === 'number' ? ofReals(z) : finite(name, z, exponential(exactly(z.re), exactly(z.im))));
    case 'LOG':
      return (z) => (typeof z === 'number' && z >= 0 ? ofReals(z) : logarithm(realPart(z), imaginaryPart(z)));
    default:
      return (x = 0, y) => ofReals(asReal(x), y === undefined ? undefined : asReal(y));
  }
}
