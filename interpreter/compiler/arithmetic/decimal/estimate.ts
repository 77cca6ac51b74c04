// Straight-line code that estimates a DECIMAL value, with a bound on its distance from what the limb rules would give.
import { representationError } from '../../../numbers/decimal/even17';
import { upperHalf } from '../../../numbers/double-double';
import { numberCode } from '../linking';
import type { Code } from '../numeric-code';

/** The value is `high + low`, give or take `relative * |high| + absolute`. */
export interface Estimate {
  readonly high: Code;
  readonly low?: Code;
  readonly relative: number;
  readonly absolute?: Code;
  /** While there is no `absolute`: the magnitude is zero, or between ten to the minus this and ten to the plus this. */
  readonly span: number;
  /** The most limbs that the value has. */
  readonly limbs: number;
  /** Whether a variable could hold the value. */
  readonly stored?: boolean;
  /** Whether cancellation may have left `low` as large as `high`. */
  readonly loose?: boolean;
  /** `high`, if it is known now. */
  readonly known?: number;
}

/** One unit of the third limb, relatively, with slack for the terms of second order that are left out below. */
const truncation = 1.01e-18;
/** The rounding of a double, with room for any truncation. */
export const doubleRounding = 1.2e-16;
/** Covers whatever underflows. */
const underflow = '1e-250';
const widestSpan = 230;

function total(...terms: (Code | undefined | false)[]): Code | undefined {
  const present = terms.filter((term) => typeof term === 'string');
  return present.length === 0 ? undefined : present.join(' + ');
}

/**
 * Writes the statements. A `precise` estimate carries each rounding error along in `low`, for about 30 digits. A rough one
 * is the plain double, which is enough for most comparisons.
 */
export class EstimateWriter {
  readonly statements: string[] = [];
  private readonly names = new Map<Code, string>();

  constructor(readonly precise: boolean) {}

  /** Names a value that has no effects. Equal code is computed once. */
  define(code: Code): Code {
    if (/^[\w.]+$/.test(code)) return code;
    const name = this.names.get(code) ?? this.capture(code);
    this.names.set(code, name);
    return name;
  }

  /** Names what `code` gives at this point. */
  capture(code: Code): string {
    const name = `v${this.statements.length}`;
    this.statements.push(`const ${name} = ${code};`);
    return name;
  }

  errorOf(x: Estimate, extra = 0): Code {
    return this.define(total(this.scaled(x, x.relative + extra), x.absolute) ?? '0');
  }

  negate(x: Estimate): Estimate {
    return { ...x, high: this.define(`-${x.high}`), low: x.low && this.define(`-${x.low}`), known: undefined };
  }

  absoluteValue(value: Estimate): Estimate {
    const x = this.tightened(value);
    return { ...x, high: this.magnitude(x), low: x.low && this.define(`${x.high} < 0 ? -${x.low} : ${x.low}`), known: undefined };
  }

  add(x: Estimate, y: Estimate, operator: '+' | '-'): Estimate {
    const high = this.define(`${x.high} ${operator} ${y.high}`);
    const limbs = Math.max(3, x.limbs, y.limbs);
    // Stored values lose digits only if they differ in size so much that they cannot cancel.
    const cancelsExactly = this.precise && x.stored && y.stored;
    const own = cancelsExactly ? representationError : this.precise ? truncation : doubleRounding;
    const inherited = total(this.scaled(x, x.relative + own), x.absolute, this.scaled(y, y.relative + own), y.absolute);
    const absolute = this.define(inherited ?? '0');
    if (!this.precise) return { high, relative: 0, absolute, span: Infinity, limbs };
    const part = this.define(`${high} - ${x.high}`);
    const rounding = `${x.high} - (${high} - ${part}) ${operator} (${y.high} ${operator === '+' ? '-' : '+'} ${part})`;
    const low = this.define(`${total(rounding, x.low)}${y.low ? ` ${operator} ${y.low}` : ''}`);
    return { high, low, relative: cancelsExactly ? truncation : 0, absolute, span: Infinity, limbs, loose: true };
  }

  multiply(left: Estimate, right: Estimate): Estimate {
    const [x, y] = [this.tightened(left), this.tightened(right)];
    const high = this.define(`${x.high} * ${y.high}`);
    const low = this.precise
      ? this.define(total(this.productError(x, y, high), x.low && `${x.low} * ${y.high}`, y.low && `${x.high} * ${y.low}`) ?? '0')
      : undefined;
    // Limb products whose positions add up to six are skipped, and each is worth up to one truncation.
    const skipped = [[3, 3], [4, 2], [2, 4]].filter(([i, j]) => x.limbs >= i && y.limbs >= j).length;
    const relative = x.relative + y.relative + (this.precise ? Math.max(1, skipped) * truncation : doubleRounding);
    const span = x.span + y.span;
    if (span <= widestSpan) return { high, low, relative, span, limbs: 4 };
    const absolute = total(
      x.absolute && `${x.absolute} * ${y.absolute ? `(${this.magnitude(y)} + ${y.absolute})` : this.magnitude(y)}`,
      y.absolute && `${y.absolute} * ${this.magnitude(x)}`,
      underflow,
    );
    return { high, low, relative, absolute: this.define(absolute!), span: Infinity, limbs: 4 };
  }

  divide(left: Estimate, right: Estimate): Estimate {
    const [x, y] = [this.tightened(left), this.tightened(right)];
    const reciprocal = this.precise ? this.define(`1 / ${y.high}`) : '';
    const high = this.define(this.precise ? `${x.high} * ${reciprocal}` : `${x.high} / ${y.high}`);
    let low: Code | undefined;
    if (this.precise) {
      const product = this.define(`${high} * ${y.high}`);
      const rounding = this.productError({ ...x, high, known: undefined }, y, product) ?? '0';
      low = this.define(`(${total(`${x.high} - ${product} - (${rounding})`, x.low)}${y.low ? ` - ${high} * ${y.low}` : ''}) * ${reciprocal}`);
    }
    // A quotient keeps four limbs, but `Formula` counts on at least this much.
    const relative = x.relative + y.relative + (this.precise ? truncation / 10 : doubleRounding);
    const span = x.span + y.span;
    // Dividing by the infinity of an earlier division by zero must not hide it.
    if (span <= widestSpan && (y.stored || y.known !== undefined)) return { high, low, relative, span, limbs: 4 };
    const size = this.magnitude(y);
    const inherited = `(${total(x.absolute, y.absolute && `${y.absolute} * Math.abs(${high})`) ?? '0'}) / ${size} + ${underflow}`;
    const absolute = this.define(`${this.errorOf(y)} < 1e-7 * ${size} ? ${inherited} : NaN`);
    return { high, low, relative, absolute, span: Infinity, limbs: 4 };
  }

  /** Allows for underflow, and gives up near MAXNUM. */
  inRange(x: Estimate): Estimate {
    const error = this.errorOf(x);
    const absolute = this.define(`${this.magnitude(x)} + ${error} < 1e98 ? ${error} + 2e-99 : NaN`);
    return { ...x, relative: 0, absolute, span: Infinity };
  }

  /** The same value, with `low` below the last bit of `high`. */
  tightened(x: Estimate): Estimate {
    if (!x.loose) return x;
    const high = this.define(`${x.high} + ${x.low}`);
    return { ...x, high, low: this.define(`${x.low} - (${high} - ${x.high})`), loose: false };
  }

  private magnitude(x: Estimate): Code {
    return x.known === undefined ? this.define(`Math.abs(${x.high})`) : numberCode(Math.abs(x.known));
  }

  private scaled(x: Estimate, factor: number): Code | undefined {
    if (factor === 0) return undefined;
    return x.known === undefined ? `${factor.toPrecision(4)} * ${this.magnitude(x)}` : (factor * Math.abs(x.known)).toPrecision(4);
  }

  /** Two parts of 26 bits, or one if that is all there is. */
  private halves(x: Estimate): Code[] {
    if (x.known !== undefined) return [upperHalf(x.known), x.known - upperHalf(x.known)].filter((half, index) => index === 0 || half !== 0).map(numberCode);
    const spread = this.define(`${x.high} * 134217729`);
    const upper = this.define(`${spread} - (${spread} - ${x.high})`);
    return [upper, this.define(`${x.high} - ${upper}`)];
  }

  /** Dekker's exact rounding error of a product. */
  private productError(x: Estimate, y: Estimate, product: Code): Code | undefined {
    const isPowerOfTwo = ({ known }: Estimate): boolean => known !== undefined && Math.abs(known) === 2 ** Math.round(Math.log2(Math.abs(known)));
    if (isPowerOfTwo(x) || isPowerOfTwo(y)) return undefined;
    const rightHalves = this.halves(y);
    const [leading, ...rest] = this.halves(x).flatMap((left) => rightHalves.map((right) => `${left} * ${right}`));
    return total(`${leading} - ${product}`, ...rest);
  }
}
