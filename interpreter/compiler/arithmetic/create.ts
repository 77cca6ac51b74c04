import { CallingCode } from './calling';
import type { NumericCode, NumericContext } from './numeric-code';

export function createNumericCode(context: NumericContext): NumericCode {
  return new CallingCode(context);
}
