import { absolute, bitLength, floorDivide, squareRoot } from '../big-integers';
import type { Reals } from './definitions';

/** Thrown for a pole, and for an exponential beyond the range of every arithmetic. */
export class Infinite {}

const largestExponent = 12_000n;

/** A constant that is computed again only when more bits are asked for. */
function remembered(compute: (bits: bigint) => bigint): (bits: bigint) => bigint {
  let known = 0n;
  let value = 0n;
  return (bits) => {
    if (bits + 32n > known) {
      known = bits + 256n;
      value = compute(known);
    }
    return value >> (known - bits);
  };
}

/** atan(1/n), or atanh(1/n) if `sign` is 1. */
export function inverseTangentOfReciprocal(n: bigint, sign: bigint, bits: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << bits) / n, odd = 1n; power !== 0n; power /= sign * n * n, odd += 2n) sum += power / odd;
  return sum;
}

const pi = remembered((bits) => 16n * inverseTangentOfReciprocal(5n, -1n, bits) - 4n * inverseTangentOfReciprocal(239n, -1n, bits));
const ln2 = remembered((bits) => 2n * inverseTangentOfReciprocal(3n, 1n, bits));

/** Reals as BigInt multiples of 2^-bits. Each function is good to a few units. */
export class FixedPoint implements Reals<bigint> {
  readonly one: bigint;
  private readonly shift: bigint;
  /** How often an argument is halved before a series is summed. */
  private readonly halvings: number;

  constructor(readonly bits: number) {
    this.shift = BigInt(bits);
    this.one = 1n << this.shift;
    this.halvings = Math.ceil(Math.sqrt(bits) / 2);
  }

  whole(value: number): bigint {
    return BigInt(value) << this.shift;
  }

  pi(): bigint {
    return pi(this.shift);
  }

  sign(x: bigint): number {
    return x > 0n ? 1 : x < 0n ? -1 : 0;
  }

  add(x: bigint, y: bigint): bigint {
    return x + y;
  }

  subtract(x: bigint, y: bigint): bigint {
    return x - y;
  }

  multiply(x: bigint, y: bigint): bigint {
    return (x * y) >> this.shift;
  }

  divide(x: bigint, y: bigint): bigint {
    if (y === 0n) throw new Infinite();
    return (x << this.shift) / y;
  }

  sqrt(x: bigint): bigint {
    return squareRoot(x << this.shift);
  }

  exp(x: bigint): bigint {
    if (x >> this.shift > largestExponent) throw new Infinite();
    if (x >> this.shift < -this.shift) return 0n;
    const [wide, guard] = this.widened();
    const logOfTwo = ln2(wide.shift);
    const twos = floorDivide(x << guard, logOfTwo);
    const small = ((x << guard) - twos * logOfTwo) >> BigInt(this.halvings);
    let power = wide.series(small, (index) => index);
    for (let count = 0; count < this.halvings; count++) power = wide.multiply(power, power);
    return (power << twos) >> guard;
  }

  log(x: bigint): bigint {
    if (x === this.one) return 0n;
    const twos = BigInt(bitLength(x) - 1 - this.bits);
    const [wide, guard] = this.widened();
    return (wide.logNearOne((x << guard) >> twos) + twos * ln2(wide.shift)) >> guard;
  }

  atan(x: bigint): bigint {
    if (x === 0n) return 0n;
    if (absolute(x) > this.one) return BigInt(this.sign(x)) * (this.pi() >> 1n) - this.atan(this.divide(this.one, x));
    const guess = this.refinable(x, Math.atan, (coarse, y) => coarse.atan(y));
    const [sine, cosine] = [this.sine(guess, 0, false), this.sine(guess, 1, false)];
    const rest = this.divide(this.multiply(x, cosine) - sine, cosine + this.multiply(x, sine));
    return guess + this.inverseTangentSeries(rest, -1n);
  }

  sine(x: bigint, rightAngles: number, degrees: boolean): bigint {
    const [wide, guard] = this.widened();
    const rightAngle = degrees ? wide.whole(90) : wide.pi() >> 1n;
    const turns = floorDivide((x << guard) + (rightAngle >> 1n), rightAngle);
    const rest = (x << guard) - turns * rightAngle;
    const radians = degrees ? wide.multiply(rest, wide.pi()) / 180n : rest;
    const quadrant = (Number(turns & 3n) + rightAngles) & 3;
    const value = quadrant % 2 === 0 ? wide.sineNearZero(radians) : wide.cosineNearZero(radians);
    return quadrant < 2 ? value >> guard : -(value >> guard);
  }

  /** Room for the error that undoing the halvings magnifies. */
  private widened(): [FixedPoint, bigint] {
    const guard = 2 * this.halvings + 24;
    return [new FixedPoint(this.bits + guard), BigInt(guard)];
  }

  /** 1 + x/d(1) + x^2/(d(1) d(2)) + ... */
  private series(x: bigint, divisor: (index: number) => number): bigint {
    let sum = 0n;
    for (let term = this.one, index = 1; term !== 0n; index++) {
      sum += term;
      term = this.multiply(term, x) / BigInt(divisor(index));
    }
    return sum;
  }

  /** atan(x), or atanh(x) if `sign` is 1, for a small x. */
  private inverseTangentSeries(x: bigint, sign: bigint): bigint {
    const square = sign * this.multiply(x, x);
    let sum = 0n;
    for (let power = x, odd = 1n; absolute(power) > 1n; power = this.multiply(power, square), odd += 2n) sum += power / odd;
    return sum;
  }

  /** A function's value to a fraction of the bits, which a short series then completes. */
  private refinable(x: bigint, inDoubles: (x: number) => number, inFewerBits: (coarse: FixedPoint, x: bigint) => bigint): bigint {
    if (this.bits < 800) {
      const drop = this.shift - 50n;
      return BigInt(Math.round(inDoubles(Number(x >> drop) / 2 ** 50) * 2 ** 50)) << drop;
    }
    const coarse = new FixedPoint(this.bits >> 3);
    const drop = this.shift - coarse.shift;
    return inFewerBits(coarse, x >> drop) << drop;
  }

  private logNearOne(x: bigint): bigint {
    const guess = this.refinable(x, Math.log, (coarse, y) => coarse.logNearOne(y));
    const power = this.exp(guess);
    return guess + 2n * this.inverseTangentSeries(this.divide(x - power, x + power), 1n);
  }

  private sineNearZero(x: bigint): bigint {
    const triplings = this.halvings >> 1;
    const small = x / 3n ** BigInt(triplings);
    let sine = this.multiply(small, this.series(-this.multiply(small, small), (index) => 2 * index * (2 * index + 1)));
    for (let count = 0; count < triplings; count++) sine = this.multiply(sine, 3n * this.one - 4n * this.multiply(sine, sine));
    return sine;
  }

  private cosineNearZero(x: bigint): bigint {
    const sine = this.sineNearZero(x / 2n);
    return this.one - 2n * this.multiply(sine, sine);
  }
}
