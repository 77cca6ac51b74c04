import type { Expression } from '../../../language/program/expressions';
import { CallingCode } from './calling';
import type { Code } from './numeric-code';

/** As `CallingCode`, but the value of a whole expression knows how many decimals it prints with. */
export class FixedCode extends CallingCode {
  override unrounded(expression: Expression): Code {
    const { context } = this;
    return `${context.support('withFraction')}(${new CallingCode(context).unrounded(expression)}, ${context.options.defaultSize?.fraction ?? 0})`;
  }
}
