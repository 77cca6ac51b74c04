import { arithmeticMessages } from '../../language/messages/arithmetic';
import type { Text } from '../../language/messages/text';
import { BasicException, raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { Calculator } from './arithmetic';

/** An exception whose true result is too large or infinite, so that MAXNUM can stand in for it. */
class Unbounded extends BasicException {
  constructor(code: number, detail: Text, readonly negative: boolean) {
    super(code, detail);
  }
}

/** @param what The value or the operation that is too large, if it can be shown. */
export function overflow(code: number, negative: boolean, what?: string): never {
  throw new Unbounded(code, what === undefined ? arithmeticMessages.resultOverflow() : arithmeticMessages.overflow(what), negative);
}

export function divisionByZero(dividend: string): never {
  throw new Unbounded(3001, arithmeticMessages.divisionByZero(abridged(dividend)), dividend.startsWith('-'));
}

export function zeroToNegativePower(exponent: string): never {
  throw new Unbounded(3003, arithmeticMessages.zeroBase(abridged(exponent)), false);
}

export function negativeToFractionalPower(base: string, exponent: string): never {
  raise(3002, arithmeticMessages.negativeBase(abridged(base), abridged(exponent)));
}

export function exponentNotWhole(base: string, exponent: string): never {
  raise(3002, arithmeticMessages.wholeExponent(abridged(base), abridged(exponent)));
}

export function describePower(base: string, exponent: string): string {
  return [base, exponent].map((text) => (text.startsWith('-') ? `(${abridged(text)})` : abridged(text))).join('^');
}

/** Such as `MOD(5, 0)`. */
export function describeCall<Wide>(numbers: Calculator<unknown, Wide>, name: string, ...operands: (Wide | undefined)[]): string {
  const shown = operands.filter((operand) => operand !== undefined).map((operand) => abridged(numbers.format(operand)));
  return `${name}(${shown.join(', ')})`;
}

/** Keeps a thousand digits out of a message. */
export function abridged(number: string): string {
  return number.length > 48 ? `${number.slice(0, 24)}...${number.slice(-12)}` : number;
}

/** Runs one operation as Minimal BASIC does: an unbounded result is reported, and MAXNUM takes its place. */
export function recovering<Wide>(
  numbers: Calculator<unknown, Wide>, site: Site, operation: (x?: Wide, y?: Wide) => Wide, x?: Wide, y?: Wide,
): Wide {
  try {
    return operation(x, y);
  } catch (fault) {
    if (!(fault instanceof Unbounded)) throw fault;
    site.report(fault.code, fault.detail);
    const maxnum = numbers.maxnum as Wide;
    return fault.negative ? numbers.negate(maxnum) : maxnum;
  }
}
