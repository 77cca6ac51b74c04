import type { Expression, Relation } from '../../../language/program/expressions';
import { BinaryCode } from './binary-code';
import { type Double, Doubles } from './doubles';
import { isSquare, javaScriptRelations, randomSequenceCode } from './linking';
import type { Code, NumericCode, NumericContext } from './numeric-code';

/** NATIVE: JavaScript's own operators, with checks. */
export class NativeCode extends BinaryCode implements NumericCode {
  readonly storesDoubles = true;
  readonly zero = '0';
  private readonly doubles: Doubles;

  constructor(private readonly context: NumericContext) {
    super();
    this.doubles = new Doubles(context);
  }

  stored(expression: Expression): Code {
    return this.doubles.checked(this.value(expression));
  }

  assignment(expression: Expression, store: (value: Code) => string): string {
    const { code, finite } = this.value(expression);
    if (finite) return store(code);
    const held = this.context.temporary();
    return `${held} = ${code}; ${this.doubles.checking({ code: held, finite })}${store(held)}`;
  }

  real(expression: Expression): Code {
    return this.stored(expression);
  }

  integer(expression: Expression): Code {
    return this.doubles.integer(this.value(expression));
  }

  compare(relation: Relation, left: Expression, right: Expression): Code {
    return `(${this.stored(left)} ${javaScriptRelations[relation]} ${this.stored(right)})`;
  }

  private value(expression: Expression): Double {
    const { doubles } = this;
    switch (expression.kind) {
      case 'number':
        return doubles.literal(expression.text);
      case 'negate':
        return doubles.negate(this.value(expression.operand));
      case 'operation':
        if (isSquare(expression)) return doubles.square(this.value(expression.left));
        return doubles.operation(expression.operator, this.value(expression.left), this.value(expression.right));
      case 'math':
        if (expression.entry.name === 'RND') return { code: `${randomSequenceCode(this.context)}.fraction52()`, finite: true };
        return doubles.call(expression.entry.name, expression.operands.map((operand) => this.value(operand)));
      default: {
        const { code, form } = this.context.operand(expression);
        return { code, finite: true, whole: form === 'integer' };
      }
    }
  }
}
