import { type Argument, type Condition, type Expression, typeOf } from '../../language/program/expressions';
import { type ArrayVariable, type BoundsExpression, fixedSizeOf, type Routine, type Variable } from '../../language/program/symbols';
import { hasSurrogates } from '../text/characters';
import type { Code, Operand } from './arithmetic/numeric-code';
import { needsNoCopies } from './array-sharing';
import { libraryCallCode } from './builtins';
import type { FunctionCode } from './function-code';
import { arrayCode, quote } from './javascript';
import { dataCode, fittedCode, indexCode, newCell, piecesCode, referenceCode, substringHelper } from './storage';
import { measuredBy } from './string-idioms';

export function operandOf(code: FunctionCode, expression: Expression): Operand {
  const result = expression.kind === 'library' ? expression.entry.result : undefined;
  const form = expression.kind === 'call' ? 'result' : result === 'integer' || result === 'real' ? result : 'stored';
  return { code: primaryCode(code, expression), form, simple: expression.kind === 'variable' };
}

function primaryCode(code: FunctionCode, expression: Expression): Code {
  switch (expression.kind) {
    case 'variable':
      return code.read(expression.variable);
    case 'element':
      return `${dataCode(code.program, expression.array)}[${indexCode(code, expression)}]`;
    case 'library': {
      const measured = measuredBy(expression);
      const pieces = piecesCode(code, measured);
      return measured && pieces ? `${pieces}.lengthOf(${stringCode(code, measured)})` : libraryCallCode(code, expression);
    }
    case 'call':
      return code.program.call(expression.routine, argumentCodes(code, expression.routine, expression.arguments));
    default:
      throw new Error(`Not a primary: ${expression.kind}`);
  }
}

export function stringCode(code: FunctionCode, expression: Expression): Code {
  switch (expression.kind) {
    case 'string':
      return hasSurrogates(expression.value) ? code.constant(`${code.helper('admit')}(${quote(expression.value)})`) : quote(expression.value);
    case 'concatenate': {
      const parts = [stringCode(code, expression.left), stringCode(code, expression.right)];
      return code.options.characters === 'bytes' ? `${code.helper('joinBytes')}(${parts.join(', ')})` : `(${parts.join(' + ')})`;
    }
    case 'substring': {
      const { subject, from, to } = expression;
      return `${substringHelper(code, 'substring', subject)}(${primaryCode(code, subject)}, ${code.numeric.integer(from)}, ${code.numeric.integer(to)})`;
    }
    default:
      return primaryCode(code, expression);
  }
}

/** A string, or a number in one of its forms. */
export function valueCode(code: FunctionCode, expression: Expression, form: 'stored' | 'result' | 'unrounded' | 'printed'): Code {
  return typeOf(expression) === 'string' ? stringCode(code, expression) : code.numeric[form](expression);
}

export function conditionCode(code: FunctionCode, condition: Condition): Code {
  switch (condition.kind) {
    case 'not':
      return `!(${conditionCode(code, condition.operand)})`;
    case 'and':
    case 'or':
      return `(${conditionCode(code, condition.left)} ${condition.kind === 'and' ? '&&' : '||'} ${conditionCode(code, condition.right)})`;
    case 'compare': {
      const { relation, left, right } = condition;
      if (typeOf(left) === 'numeric') return code.numeric.compare(relation, left, right);
      const [first, second] = [stringCode(code, left), stringCode(code, right)];
      if (relation === '=' || relation === '<>') return `(${first} ${relation === '=' ? '===' : '!=='} ${second})`;
      return `(${code.helper('collate')}(${first}, ${second}) ${relation} 0)`;
    }
  }
}

/** A function gets values and copies of arrays. A SUB or picture gets references, and a cell for each value. */
export function argumentCodes(code: FunctionCode, routine: Routine, given: readonly Argument[]): Code[] {
  const shares = routine.kind === 'sub' || routine.kind === 'picture';
  return given.map((argument, index) => {
    const parameter = routine.parameters[index] as Variable | ArrayVariable;
    switch (argument.kind) {
      case 'by-reference':
        return referenceCode(code, argument.target);
      case 'by-value': {
        const value = fittedCode(code, parameter, valueCode(code, argument.value, 'stored'));
        return shares ? newCell(code, { type: typeOf(argument.value) }, value) : value;
      }
      case 'whole-array': {
        const name = code.program.nameOf(argument.array);
        if (shares) return name;
        const { debug, isRealTime } = code.program;
        const isViewed = !debug && !isRealTime && !fixedSizeOf(parameter) && needsNoCopies(routine, given);
        return fittedCode(code, parameter, `${name}.${isViewed ? 'view' : 'copy'}(${quote(parameter.name)})`, 'array');
      }
      case 'channel-argument':
        return channelCode(code, argument.number);
    }
  });
}

export function channelCode(code: FunctionCode, number: Expression): Code {
  return `${code.owner.channels()}.get(${code.numeric.integer(number)})`;
}

export function boundsCode(code: FunctionCode, bounds: readonly BoundsExpression[]): Code {
  return arrayCode(bounds.map(({ lower, upper }) =>
    `{ lower: ${lower ? code.numeric.integer(lower) : code.options.base}, upper: ${code.numeric.integer(upper)} }`));
}
