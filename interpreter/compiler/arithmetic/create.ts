import { CallingCode } from './calling';
import { ComplexCode } from './complex';
import { DecimalCode } from './decimal/decimal-code';
import { FixedCode } from './fixed';
import { NativeCode } from './native';
import type { NumericCode, NumericContext } from './numeric-code';

export function createNumericCode(context: NumericContext): NumericCode {
  const { arithmetic } = context.options;
  if (arithmetic === 'decimal') return new DecimalCode(context);
  if (arithmetic === 'fixed') return new FixedCode(context);
  // Going on after an overflow takes a check of every operation, which the code for doubles leaves out.
  if (context.dialect.recoversFromOverflow) return new CallingCode(context);
  if (arithmetic === 'native') return new NativeCode(context);
  return arithmetic === 'complex' ? new ComplexCode(context) : new CallingCode(context);
}
