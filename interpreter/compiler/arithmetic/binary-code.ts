import type { Expression } from '../../../language/program/expressions';
import type { Code } from './numeric-code';

/** A binary arithmetic has no guard digits, so a value is the same whether it is stored, returned or printed. */
export abstract class BinaryCode {
  abstract stored(expression: Expression): Code;

  result(expression: Expression): Code {
    return this.stored(expression);
  }

  unrounded(expression: Expression): Code {
    return this.stored(expression);
  }

  printed(expression: Expression): Code {
    return this.stored(expression);
  }
}
