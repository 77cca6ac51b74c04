import type { ArithmeticName } from '../../language/dialect';
import type { Arithmetic, Calculator } from './arithmetic';
import { ComplexCalculator } from './binary/complex';
import { reals } from './binary/complex-number';
import { EstimatingCalculator } from './decimal/estimating-calculator';
import { FixedCalculator } from './fixed/calculator';
import { HighCalculator } from './high';
import { RationalCalculator } from './rational/calculator';

const calculators: Readonly<Record<ArithmeticName, Calculator>> = {
  decimal: new EstimatingCalculator(),
  high: new HighCalculator(),
  native: reals,
  complex: new ComplexCalculator(),
  rational: new RationalCalculator(),
  fixed: new FixedCalculator(),
};

export function arithmeticFor(name: ArithmeticName): Arithmetic {
  return calculators[name];
}

export function calculatorFor(name: ArithmeticName): Calculator {
  return calculators[name];
}
