// Straight-line code that estimates a DECIMAL value, with a bound on its distance from what the limb rules would give.
import { relativeTruncation, representationError } from '../../../numbers/decimal/truncation';
import { roundingShift, upperHalf } from '../../../numbers/double-double';
import { numberCode } from '../../javascript';
import type { Code, NumericContext } from '../numeric-code';

/** The value is `high + low`, give or take `relative * |high| + absolute`, and `truncations` units of its third limb. */
export interface Estimate {
  readonly high: Code;
  readonly low?: Code;
  readonly relative: number;
  readonly absolute?: Code;
  readonly truncations?: number;
  /** While there is no `absolute`: the magnitude is zero, or between ten to the minus this and ten to the plus this. */
  readonly span: number;
  /** The most significant digits that the value has. */
  readonly digits: number;
  /** Whether a variable could hold the value. */
  readonly stored?: boolean;
  /** Whether cancellation may have left `low` as large as `high`. */
  readonly loose?: boolean;
  /** `high`, if it is known now. */
  readonly known?: number;
}

/** The rounding of a double, with room for any truncation. */
export const doubleRounding = 1.2e-16;
/** Covers whatever underflows. */
const underflow = '1e-250';
const widestSpan = 230;

/** What three limbs hold, wherever the point is, and what four can hold. */
const digitsInThreeLimbs = 19;
export const digitsInFourLimbs = 36;

/** The most limbs that the digits can spread over. */
function limbsOf({ digits }: Estimate): number {
  return Math.min(4, 1 + Math.ceil((digits - 1) / 9));
}

/** For a factor: its whole error but for `absolute`. */
function relativeErrorOf({ relative, truncations = 0 }: Estimate): number {
  return relative + truncations * relativeTruncation;
}

function isPowerOfTwo({ known }: Estimate): boolean {
  return known !== undefined && Math.abs(known) === 2 ** Math.round(Math.log2(Math.abs(known)));
}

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

  constructor(private readonly context: NumericContext, readonly precise: boolean) {}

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
    return this.define(total(this.scaled(x, x.relative + extra), x.absolute, this.truncations(x.truncations, x.high)) ?? '0');
  }

  /**
   * The decimal value of a stored number, less its double. It is written out because V8 inlines only so many calls, and
   * the rest would allocate their results.
   */
  residue(x: Estimate): Code {
    const row = this.define(`${this.biasedExponent(x.high)} << 2`);
    const [upper, lower, low, reciprocal] = ['', ' + 1', ' + 2', ' + 3']
      .map((column) => this.define(`${this.context.support('residueScales')}[${row}${column}]`));
    const [head, tail] = this.halves(x);
    const whole = `${x.high} * (${upper} + ${lower}) + ${roundingShift} - ${roundingShift}`;
    const product = `${head} * ${upper} - (${head} * ${lower} + ${tail} * ${upper}) - ${tail} * ${lower} - ${x.high} * ${low}`;
    return this.define(`(${whole} - ${product}) * ${reciprocal}`);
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
    const inherited = (own: number): Code | undefined =>
      total(this.scaled(x, x.relative + own), x.absolute, this.scaled(y, y.relative + own), y.absolute);
    const shape = { high, relative: 0, span: Infinity, digits: digitsInFourLimbs };
    if (!this.precise) return { ...shape, absolute: this.define(inherited(doubleRounding)!) };
    const part = this.define(`${high} - ${x.high}`);
    const rounding = `${x.high} - (${high} - ${part}) ${operator} (${y.high} ${operator === '+' ? '-' : '+'} ${part})`;
    const low = this.define(`${total(rounding, x.low)}${y.low ? ` ${operator} ${y.low}` : ''}`);
    // Stored values lose digits only if they differ in size so much that they cannot cancel.
    if (x.stored && y.stored) {
      return { ...shape, low, loose: true, absolute: this.define(inherited(representationError)!), truncations: 1 };
    }
    const count = 1 + (x.truncations ?? 0) + (y.truncations ?? 0);
    const truncations = this.truncations(count, `${this.magnitude(x)} + ${this.magnitude(y)}`);
    return { ...shape, low, loose: true, absolute: this.define(total(inherited(0), truncations)!) };
  }

  /** The greater of two values if `relation` is `>`, else the lesser. */
  extreme(x: Estimate, y: Estimate, relation: '>' | '<'): Estimate {
    const difference = this.add(x, y, '-');
    const first = this.define(`${total(difference.high, difference.low)} ${relation} 0`);
    // A NaN on either side must not be dropped.
    const absolute = this.define(`${this.errorOf(difference)} + 0 * (${total(difference.high, difference.low)})`);
    const low = this.precise ? this.define(`${first} ? ${x.low ?? 0} : ${y.low ?? 0}`) : undefined;
    const high = this.define(`${first} ? ${x.high} : ${y.high}`);
    return { high, low, relative: 0, absolute, span: Infinity, digits: Math.max(x.digits, y.digits), loose: x.loose || y.loose };
  }

  multiply(left: Estimate, right: Estimate): Estimate {
    const [x, y] = [this.tightened(left), this.tightened(right)];
    const high = this.define(`${x.high} * ${y.high}`);
    const low = this.precise
      ? this.define(total(this.productError(x, y, high), x.low && `${x.low} * ${y.high}`, y.low && `${x.high} * ${y.low}`) ?? '0')
      : undefined;
    const fits = x.digits + y.digits <= digitsInThreeLimbs;
    // Limb products whose positions add up to six are skipped, and each is worth up to one truncation.
    const skipped = [[3, 3], [4, 2], [2, 4]].filter(([i, j]) => limbsOf(x) >= i && limbsOf(y) >= j).length;
    const relative = relativeErrorOf(x) + relativeErrorOf(y) + (!this.precise ? doubleRounding : fits ? representationError : 0);
    const truncations = fits || !this.precise ? 0 : Math.max(1, skipped);
    const shape = { high, low, relative, truncations, digits: Math.min(digitsInFourLimbs, x.digits + y.digits) };
    if (x.span + y.span <= widestSpan) return { ...shape, span: x.span + y.span };
    const absolute = total(
      x.absolute && `${x.absolute} * ${y.absolute ? `(${this.magnitude(y)} + ${y.absolute})` : this.magnitude(y)}`,
      y.absolute && `${y.absolute} * ${this.magnitude(x)}`,
      underflow,
    );
    return { ...shape, absolute: this.define(absolute!), span: Infinity };
  }

  divide(left: Estimate, right: Estimate): Estimate {
    const [x, y] = [this.tightened(left), this.tightened(right)];
    const reciprocal = this.precise ? this.define(`1 / ${y.high}`) : '';
    const high = this.define(this.precise ? `${x.high} * ${reciprocal}` : `${x.high} / ${y.high}`);
    let low: Code | undefined;
    if (this.precise) {
      const product = this.define(`${high} * ${y.high}`);
      const rounding = this.productError({ ...x, high, known: undefined }, y, product) ?? '0';
      const remainder = total(`${x.high} - ${product} - (${rounding})`, x.low, y.low && `-${high} * ${y.low}`);
      low = this.define(`(${remainder}) * ${reciprocal}`);
    }
    // Truncation after four limbs takes less than `representationError`.
    const relative = relativeErrorOf(x) + relativeErrorOf(y) + (this.precise ? 1.01 * representationError : doubleRounding);
    const shape = { high, low, relative, digits: digitsInFourLimbs };
    const span = x.span + y.span;
    // Dividing by the infinity of an earlier division by zero must not hide it.
    if (span <= widestSpan && (y.stored || y.known !== undefined)) return { ...shape, span };
    const size = this.magnitude(y);
    const inherited = `(${total(x.absolute, y.absolute && `${y.absolute} * Math.abs(${high})`) ?? '0'}) / ${size} + ${underflow}`;
    const absolute = this.define(`${this.errorOf(y)} < 1e-7 * ${size} ? ${inherited} : 0 / 0`);
    return { ...shape, absolute, span: Infinity };
  }

  /** Allows for underflow, and gives up near MAXNUM. */
  inRange(x: Estimate): Estimate {
    const error = this.errorOf(x);
    const absolute = this.define(`${this.magnitude(x)} + ${error} < 1e98 ? ${error} + 2e-99 : 0 / 0`);
    return { ...x, relative: 0, truncations: 0, absolute, span: Infinity };
  }

  /** The same value, with `low` below the last bit of `high`. */
  tightened(x: Estimate): Estimate {
    if (!x.loose) return x;
    const high = this.define(`${x.high} + ${x.low}`);
    return { ...x, high, low: this.define(`${x.low} - (${high} - ${x.high})`), loose: false };
  }

  private truncations(count: number | undefined, size: Code): Code | undefined {
    if (!count) return undefined;
    const unit = `${this.context.support('truncationUnits')}[${this.biasedExponent(`(${size}) * 1.001`)}]`;
    return count === 1 ? unit : `${count} * ${unit}`;
  }

  private biasedExponent(value: Code): Code {
    const bytes = this.context.support('bytes');
    return this.define(`(${bytes}.setFloat64(0, ${value}, true), ${bytes}.getInt32(4, true) >> 20 & 2047)`);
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
    if (x.known !== undefined) {
      return [upperHalf(x.known), x.known - upperHalf(x.known)].filter((half, index) => index === 0 || half !== 0).map(numberCode);
    }
    const spread = this.define(`${x.high} * 134217729`);
    const upper = this.define(`${spread} - (${spread} - ${x.high})`);
    return [upper, this.define(`${x.high} - ${upper}`)];
  }

  /** Dekker's exact rounding error of a product. */
  private productError(x: Estimate, y: Estimate, product: Code): Code | undefined {
    if (isPowerOfTwo(x) || isPowerOfTwo(y)) return undefined;
    const rightHalves = this.halves(y);
    const [leading, ...rest] = this.halves(x).flatMap((left) => rightHalves.map((right) => `${left} * ${right}`));
    return total(`${leading} - ${product}`, ...rest);
  }
}
