import { productError, sumError } from '../double-double';

/** The relative error of one double-double operation, generously. */
const roundoff = 1e-30;
/** Covers what underflow takes from a product or a quotient. */
const underflow = 1e-300;

/**
 * A real number known to lie within `error` of `high + low`. Operations work in place, so that hot paths allocate nothing.
 * A NaN in any field means that nothing is known, and spreads.
 */
export class Ball {
  high = NaN;
  low = NaN;
  error = NaN;

  /** `low` may be as large as `high`. */
  set(high: number, low: number, error: number): this {
    this.high = high + low;
    this.low = low - (this.high - high);
    this.error = error;
    return this;
  }

  copy(): Ball {
    return new Ball().set(this.high, this.low, this.error);
  }

  isExactly(value: number): boolean {
    return this.high === value && this.low === 0 && this.error === 0;
  }

  unknown(): this {
    return this.set(NaN, NaN, NaN);
  }

  add(high: number, low: number, error: number): this {
    const sum = this.high + high;
    const rounding = this.low === 0 && low === 0 ? 0 : roundoff * (Math.abs(this.high) + Math.abs(high));
    return this.set(sum, sumError(this.high, high, sum) + this.low + low, this.error + error + rounding);
  }

  multiply(high: number, low: number, error: number): this {
    if (this.isExactly(0) || (high === 0 && error === 0)) return this.set(0 * high * this.high, 0, 0 * error * this.error);
    const product = this.high * high;
    const rest = productError(this.high, high, product) + this.low * high + this.high * low;
    const inherited = this.error * (Math.abs(high) + error) + error * Math.abs(this.high);
    return this.set(product, rest, inherited * 1.001 + roundoff * Math.abs(product) + underflow);
  }

  divide(high: number, low: number, error: number): this {
    if (!(Math.abs(high) > error * 1e6)) return this.unknown();
    if (this.isExactly(0)) return this;
    const quotient = this.high / high;
    const product = quotient * high;
    const rest = (this.high - product - productError(quotient, high, product) + this.low - quotient * low) / high;
    const inherited = (this.error + underflow + error * Math.abs(quotient)) / Math.abs(high);
    return this.set(quotient, rest, inherited * 1.001 + roundoff * Math.abs(quotient) + underflow);
  }
}
