import type { Operation, Relation } from '../../../language/program/expressions';
import type { Code, NumericContext } from './numeric-code';

export const javaScriptRelations: Readonly<Record<Relation, string>> = {
  '=': '===', '<>': '!==', '<': '<', '>': '>', '<=': '<=', '>=': '>=',
};

/** Names the unit's `Calculator`. */
export function calculatorCode(context: NumericContext): Code {
  return context.constant(`${context.support('calculatorFor')}('${context.options.arithmetic}')`);
}

/** Names a function of the catalogue, in the unit's arithmetic and angle unit unless another arithmetic is given. */
export function functionCode(context: NumericContext, name: string, arithmetic = context.options.arithmetic): Code {
  const numbers = `${context.support('calculatorFor')}('${arithmetic}')`;
  return context.constant(`${context.support('mathFunction')}(${numbers}, '${name}', ${context.options.angle === 'degrees'})`);
}

export function randomSequenceCode(context: NumericContext): Code {
  return context.constant(`${context.support('randomSequence')}(${context.site()})`);
}

/** The mask that takes MOD by a constant of any safe integer, if there is one. */
export function maskFor(divisor: number | undefined): number | undefined {
  return divisor !== undefined && divisor === (divisor | 0) && divisor > 0 && (divisor & (divisor - 1)) === 0
    ? divisor - 1
    : undefined;
}

/** `x^2` with a literal 2 is a plain product in every arithmetic. */
export function isSquare({ operator, right }: Operation): boolean {
  return operator === '^' && right.kind === 'number' && Number(right.text) === 2;
}
