import type { Expression, MathCall, Operation, Relation } from '../../../language/program/expressions';
import { calculatorFor } from '../../numbers/arithmetics';
import { BasicException } from '../../runtime/exception';
import { numberCode } from '../javascript';
import { calculatorCode, functionCode, isSquare, javaScriptRelations, randomSequenceCode } from './linking';
import type { Code, NumericCode, NumericContext } from './numeric-code';

const methods = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '^': 'power' } as const;

/** Compiles each operation to a call of the unit's `Calculator`. It is right for every arithmetic and every dialect. */
export class CallingCode implements NumericCode {
  readonly storesDoubles: boolean;
  readonly zero = '0';

  constructor(protected readonly context: NumericContext) {
    this.storesDoubles = context.options.arithmetic === 'decimal' || context.options.arithmetic === 'native';
  }

  stored(expression: Expression): Code {
    return this.guarded([this.unrounded(expression)], (value) => `${this.numbers}.store(${value}, 1002)`);
  }

  result(expression: Expression): Code {
    return this.unrounded(expression);
  }

  printed(expression: Expression): Code {
    if (this.context.options.arithmetic !== 'high') return this.stored(expression);
    return this.guarded([this.unrounded(expression)], (value) => `${this.numbers}.inRange(${value}, 1002)`);
  }

  integer(expression: Expression): Code {
    const value = this.unrounded(expression);
    const halvesGoUp = this.context.dialect.conventions === 'standard';
    const whole = halvesGoUp ? `${this.context.support('halfUp')}(${this.numbers}, ${value})` : `${this.numbers}.nearest(${value})`;
    return `${this.numbers}.toReal(${whole})`;
  }

  real(expression: Expression): Code {
    return `${this.numbers}.toReal(${this.unrounded(expression)})`;
  }

  compare(relation: Relation, left: Expression, right: Expression): Code {
    const operands = `${this.unrounded(left)}, ${this.unrounded(right)}`;
    if (relation === '=' || relation === '<>') return `(${relation === '=' ? '' : '!'}${this.numbers}.equals(${operands}))`;
    return `(${this.numbers}.compare(${operands}) ${javaScriptRelations[relation]} 0)`;
  }

  unrounded(expression: Expression): Code {
    switch (expression.kind) {
      case 'number':
        return this.literal(expression.text);
      case 'negate':
        return `${this.numbers}.negate(${this.unrounded(expression.operand)})`;
      case 'operation':
        return this.operation(expression);
      case 'math':
        return this.call(expression);
      default: {
        const { code, form } = this.context.operand(expression);
        return form === 'real' ? `${this.numbers}.fromReal(${code})` : code;
      }
    }
  }

  protected get numbers(): Code {
    return calculatorCode(this.context);
  }

  private literal(text: string): Code {
    const code = `${this.numbers}.literal(${JSON.stringify(text)})`;
    try {
      const value = calculatorFor(this.context.options.arithmetic).literal(text);
      return typeof value === 'number' ? numberCode(value) : this.context.constant(code);
    } catch (fault) {
      // It overflows, which is an exception only if it is reached.
      if (fault instanceof BasicException) return this.guarded([], () => code);
      throw fault;
    }
  }

  private operation(operation: Operation): Code {
    const { arithmetic } = this.context.options;
    const apply = (method: string, left: Code, right: Code): Code => {
      const code = `${this.numbers}.${method}(${left}, ${right})`;
      return arithmetic === 'native' || arithmetic === 'complex' ? `${this.numbers}.store(${code}, 1002)` : code;
    };
    const left = this.unrounded(operation.left);
    if (!isSquare(operation)) {
      return this.guarded([left, this.unrounded(operation.right)], (x, y) => apply(methods[operation.operator], x, y));
    }
    const base = this.context.temporary();
    return `(${base} = ${left}, ${this.guarded([base], (x) => apply('multiply', x, x))})`;
  }

  private call({ entry, operands }: MathCall): Code {
    if (entry.name === 'RND') return `${this.numbers}.random(${randomSequenceCode(this.context)})`;
    const callee = functionCode(this.context, entry.name);
    const [first] = operands;
    const isQuotient = entry.name === 'INT' && first.kind === 'operation' && first.operator === '/';
    if (isQuotient && !this.context.dialect.recoversFromOverflow && calculatorFor(this.context.options.arithmetic).floorOfQuotient) {
      return `${callee}(${this.numbers}.floorOfQuotient(${this.unrounded(first.left)}, ${this.unrounded(first.right)}))`;
    }
    if (operands.length === 0) return this.context.constant(`${callee}()`);
    return this.guarded(operands.map((operand) => this.unrounded(operand)), (...values) => `${callee}(${values.join(', ')})`);
  }

  /** One operation on its operands, which goes on with MAXNUM after an overflow if the dialect says so. */
  protected guarded(operands: readonly Code[], operation: (...operands: Code[]) => Code): Code {
    const { context } = this;
    if (!context.dialect.recoversFromOverflow) return operation(...operands);
    const callback = context.constant(`((x, y) => ${operation('x', 'y')})`);
    return `${context.support('recovering')}(${[this.numbers, context.site(), callback, ...operands].join(', ')})`;
  }
}
