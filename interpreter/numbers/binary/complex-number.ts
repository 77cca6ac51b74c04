import { arithmeticMessages } from '../../../language/messages/arithmetic';
import { raise } from '../../runtime/exception';
import { NativeCalculator } from './native';

/** A value of COMPLEX arithmetic whose imaginary part is not zero. */
export class Complex {
  constructor(readonly re: number, readonly im: number) {}
}

export type ComplexValue = number | Complex;

export const reals = new NativeCalculator();

export function complex(re: number, im: number): ComplexValue {
  return im === 0 ? re : new Complex(re, im);
}

export function realPart(z: ComplexValue): number {
  return typeof z === 'number' ? z : z.re;
}

export function imaginaryPart(z: ComplexValue): number {
  return typeof z === 'number' ? 0 : z.im;
}

/** Each part has its own sign or space. */
export function formatComplex(z: ComplexValue, format = (x: number): string => reals.format(x)): string {
  if (typeof z === 'number') return format(z);
  return `(${z.re < 0 ? '' : ' '}${format(z.re)} ${z.im < 0 ? '' : ' '}${format(z.im)})`;
}

/** Raises 3000. */
export function notReal(re: number, im: number): never {
  raise(3000, arithmeticMessages.notReal(formatComplex(new Complex(reals.store(re, 1002), reals.store(im, 1002)))));
}

export function asReal(z: ComplexValue): number {
  return typeof z === 'number' ? z : notReal(z.re, z.im);
}

export function modulus(re: number, im: number): number {
  if (im === 0) return Math.abs(re);
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

export function product(left: ComplexValue, right: ComplexValue): ComplexValue {
  const a = realPart(left);
  const b = imaginaryPart(left);
  const c = realPart(right);
  const d = imaginaryPart(right);
  return complex(a * c - b * d, a * d + b * c);
}

export function quotient(left: ComplexValue, right: ComplexValue): ComplexValue {
  const a = realPart(left);
  const b = imaginaryPart(left);
  if (typeof right === 'number') return complex(a / right, b / right);
  // Scaling by a power of two is exact, and keeps the squares in range.
  const size = Math.abs(right.re) + Math.abs(right.im);
  const scale = size > 1e100 ? 2 ** -600 : size < 1e-100 ? 2 ** 600 : 1;
  const c = right.re * scale;
  const d = right.im * scale;
  const norm = c * c + d * d;
  return complex(((a * c + b * d) / norm) * scale, ((b * c - a * d) / norm) * scale);
}
