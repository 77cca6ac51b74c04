import assert from 'node:assert/strict';
import fc from 'fast-check';
import { type ArithmeticName, arithmeticNames } from '../../language/dialect';
import { anyDigits, runs, signedText } from '../../test/numbers/arbitraries';
import { arithmeticFor, calculatorFor } from './arithmetics';
import { exactDecimal } from './decimal/calculator';
import { digitsOfDouble, formatDigits } from './digits';
import { mathFunction } from './functions';
import { sumOfProducts } from './linear-algebra';
import { RandomSequence } from './random';

describe('reading and printing numbers', () => {
  const reprinted: readonly [ArithmeticName, string, string][] = [
    ['decimal', '250', '250'],
    ['decimal', '+2.50', '2.5'],
    ['decimal', '-0', '0'],
    ['decimal', '999999999999999', '999999999999999'],
    ['decimal', '999999999999999.5', '1.E+15'],
    ['decimal', '1e-15', '.000000000000001'],
    ['decimal', '-1E-16', '-1.E-16'],
    ['decimal', '.0333333333333333333', '3.33333333333333E-2'],
    ['decimal', '1.000000000000005', '1.00000000000001'],
    ['decimal', '1E99', '1.E+99'],
    ['decimal', '1.00000000000001E99', 'overflow'],
    ['decimal', '1E99999999999', 'overflow'],
    ['decimal', '9E-100', '0'],
    ['decimal', '.', 'invalid'],
    ['decimal', '1E', 'invalid'],
    ['decimal', '0x10', 'invalid'],
    ['high', '1E30', '1000000000000000000000000000000'],
    ['high', '1E1009', 'overflow'],
    ['high', '1E-1018', '0'],
    ['native', '1E309', 'overflow'],
    ['native', '-1E-400', '0'],
    ['native', 'Infinity', 'invalid'],
    ['complex', '(3 -4)', '( 3 -4)'],
    ['complex', '( -1.5  0 )', '-1.5'],
    ['complex', '(1 x)', 'invalid'],
    ['rational', '-2/6', '-1/3'],
    ['rational', '1.25E-1', '1/8'],
    ['rational', '1/0', 'invalid'],
  ];
  for (const [name, text, expected] of reprinted) {
    it(`${name}: ${text} is ${expected}`, () => {
      const value = arithmeticFor(name).parse(text);
      assert.equal(typeof value === 'string' ? value : arithmeticFor(name).format(value), expected);
    });
  }

  for (const name of arithmeticNames) {
    it(`${name}: what WRITE puts in a file reads back the same`, () => {
      const numbers = calculatorFor(name);
      fc.assert(fc.property(signedText, (text) => {
        const value = numbers.store(numbers.divide(numbers.parse(text), 7), 1002);
        assert.ok(numbers.equals(numbers.parse(numbers.serialize(value)), value));
      }), runs(100));
    });
  }
});

describe('the quick ways to read and print', () => {
  const [decimal, native] = [calculatorFor('decimal'), calculatorFor('native')];

  it('read a short text as they read it with an exponent', () => {
    fc.assert(fc.property(fc.stringMatching(/^-?[0-9.]{0,17}$/), (text) => {
      for (const numbers of [decimal, native]) assert.equal(numbers.parse(text), numbers.parse(`${text}E0`));
    }), runs(2000));
  });

  it('print the digits that JavaScript finds', () => {
    const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(fc.property(signedText, anyDouble, (text, double) => {
      const stored = decimal.parse(text) as number;
      assert.equal(decimal.format(stored), formatDigits(digitsOfDouble(stored), 15));
      for (const value of [double, stored, stored / 2, stored / 3]) assert.equal(native.format(value), formatDigits(digitsOfDouble(value, 15), 15));
    }), runs(2000));
  });
});

describe('DECIMAL arithmetic on every element', function () {
  this.timeout(0);
  const numbers = calculatorFor('decimal');
  const stored = signedText.map((text) => numbers.parse(text) as number);
  const outcome = (compute: () => unknown) => {
    try {
      return (compute() as number) + 0;
    } catch (error) {
      return `exception ${error.code}`;
    }
  };
  const only = (fill: (into: Float64Array) => void) => outcome(() => {
    const into = new Float64Array(1);
    fill(into);
    return into[0];
  });

  it('adds and subtracts by the limb rules', () => {
    fc.assert(fc.property(stored, stored, fc.constantFrom(1, -1), (x, y, sign) => {
      const expected = outcome(() => exactDecimal.store(sign > 0 ? exactDecimal.add(x, y) : exactDecimal.subtract(x, y), 1005));
      assert.equal(only((into) => numbers.addAll(Float64Array.of(x), Float64Array.of(y), sign, into, 1005)), expected);
    }), runs(3000));
  });

  it('scales by the limb rules, also by a factor that no variable could hold', () => {
    fc.assert(fc.property(stored, stored, fc.constantFrom(1, 1, 2, 3, 7e20), (x, dividend, divisor) => {
      const factor = exactDecimal.divide(dividend, divisor);
      const expected = outcome(() => exactDecimal.store(exactDecimal.multiply(factor, x), 1005));
      assert.equal(only((into) => numbers.scaleAll(factor, Float64Array.of(x), into, 1005)), expected);
    }), runs(3000));
  });

  it('overflows with the exception of a MAT statement', () => {
    assert.equal(only((into) => numbers.addAll([9e98], [9e98], 1, into, 1005)), 'exception 1005');
  });
});

describe('the floor of a quotient', function () {
  this.timeout(0);
  const long = fc.tuple(fc.constantFrom('', '', '-'), fc.integer({ min: 1, max: 60 }).chain(anyDigits), fc.constantFrom('', '', 'E-12', 'E990'));
  const text = fc.oneof(signedText, long.map((parts) => parts.join('')));

  for (const name of ['high', 'rational'] as const) {
    it(`${name}: is the same without the whole quotient, also just beside a multiple`, () => {
      const numbers = calculatorFor(name);
      fc.assert(fc.property(text, text, fc.constantFrom(undefined, '0', '1', '-1', '-1E-900'), (first, second, offset) => {
        const [x, y] = [numbers.parse(first), numbers.parse(second)];
        fc.pre(typeof x !== 'string' && typeof y !== 'string' && !numbers.isZero(y));
        const dividend = offset ? numbers.add(numbers.multiply(numbers.floor(x), y), numbers.parse(offset)) : x;
        assert.equal(numbers.format(numbers.floorOfQuotient(dividend, y)), numbers.format(numbers.floor(numbers.divide(dividend, y))));
      }), runs(1000));
    });
  }
});

describe('RATIONAL', () => {
  const numbers = calculatorFor('rational');

  it("has functions that do not underflow where DECIMAL's do", () => {
    assert.deepEqual(numbers.digits(numbers.elementary('EXP', false, -300), 20), { negative: false, digits: '51482002224120138', exponent: -130 });
  });

  it('refuses at once a factorial that has too many digits', () => {
    assert.throws(() => mathFunction(numbers, 'FACT', false)(1e9), { code: -104 });
  });

  it('keeps a quotient of small numbers in lowest terms', () => {
    assert.deepEqual([[6, -4], [-6, -3], [0, -5], [-7, 2]].map(([x, y]) => numbers.format(numbers.divide(x, y))), ['-3/2', '2', '0', '-7/2']);
  });
});

describe('a DECIMAL inner product', () => {
  it('is the sum of products by the limb rules, rounded once', () => {
    const numbers = calculatorFor('decimal');
    const values = fc.array(
      signedText.map((text) => numbers.parse(text) as number).filter((x) => Math.abs(x) < 1e40), { minLength: 2 },
    );
    fc.assert(fc.property(values, (data) => {
      const count = data.length >> 1;
      const [left, right] = [{ data, start: 0, step: 2 }, { data, start: 1, step: 2 }];
      assert.ok(numbers.innerProduct(left, right, count, 1005) === numbers.store(sumOfProducts(numbers, left, right, count), 1005));
    }), runs(1000));
  });
});

describe('the random sequence', () => {
  it('is MT19937, whose 10,000th output from seed 5489 is 4123659995', () => {
    const sequence = new RandomSequence({ seed: 5489 });
    for (let pair = 1; pair < 5000; pair++) sequence.fraction52();
    assert.equal((sequence.fraction52() * 2 ** 52) % 2 ** 25, 4123659995 >>> 7);
  });
});
