import type { Expression, MathCall } from '../../../../language/program/expressions';
import { contains } from '../../../../language/program/walk';
import { exactDecimal } from '../../../numbers/decimal/calculator';
import type { Wide } from '../../../numbers/decimal/deferred';
import { exactOperation } from '../../../numbers/decimal/formula';
import { BasicException } from '../../../runtime/exception';
import { CallingCode } from '../calling';
import { calculatorCode, isSquare, randomSequenceCode } from '../linking';
import type { Code, NumericContext } from '../numeric-code';
import { isEstimated, wideCode } from './kernel';
import { branch, type Constant, constant, type Leaf, plusHalf, storedCode, type Tree } from './tree';
import type { Scope } from './whole';

/** What gives a stored value from stored values, and does so in doubles as it would in decimal. */
const closedOperations: Readonly<Record<string, (x: Code, y?: Code) => Code | undefined>> = {
  negate: (x) => `(0 - ${x})`,
  ABS: (x) => `Math.abs(${x})`,
  SGN: (x) => `Math.sign(${x})`,
  INT: (x) => `Math.floor(${x})`,
  CEIL: (x) => `Math.ceil(${x})`,
  IP: (x) => `Math.trunc(${x})`,
  ROUND: (x, places) => (places === undefined ? `Math.round(${x})` : undefined),
  MAX: (x, y) => `Math.max(${x}, ${y})`,
  MIN: (x, y) => `Math.min(${x}, ${y})`,
};

/** Turns expressions into trees. Whatever must run exactly once, and in order, goes to `setup`. */
export class TreeBuilder {
  private readonly setup: Code[] = [];
  /** A function may change a variable after the expression has read it. */
  private readonly copiesVariables: boolean;

  constructor(private readonly context: NumericContext, private readonly scope: Scope, expressions: readonly Expression[]) {
    this.copiesVariables = contains(expressions, (node) => node.kind === 'call');
  }

  /** `code`, after the setup. */
  finish(code: Code): Code {
    return this.setup.length === 0 ? code : `(${this.setup.join(', ')}, ${code})`;
  }

  build(expression: Expression): Tree {
    switch (expression.kind) {
      case 'number':
        return folded(() => exactDecimal.literal(expression.text))
          ?? this.keep(new CallingCode(this.context).unrounded(expression), 'stored');
      case 'negate':
        return this.apply('negate', this.build(expression.operand));
      case 'operation':
        if (isSquare(expression)) return this.apply('square', this.build(expression.left));
        return this.apply(expression.operator, this.build(expression.left), this.build(expression.right));
      case 'math':
        return this.call(expression);
      default:
        return this.operand(expression);
    }
  }

  private operand(expression: Expression): Leaf {
    const { code, form, simple } = this.context.operand(expression);
    if (form === 'real') return this.keep(`${calculatorCode(this.context)}.fromReal(${code})`, 'stored');
    const leafForm = form === 'result' ? 'wide' : form === 'integer' ? 'whole' : form;
    return simple && !this.copiesVariables ? { kind: 'leaf', code, form: leafForm } : this.keep(code, leafForm);
  }

  private keep(code: Code, form: Leaf['form']): Leaf {
    const name = this.context.temporary();
    this.setup.push(`${name} = ${code}`);
    return { kind: 'leaf', code: name, form };
  }

  private call({ entry: { name }, operands }: MathCall): Tree {
    if (name === 'RND') return this.keep(`${randomSequenceCode(this.context)}.fraction50()`, 'random');
    const parts = operands.map((operand) => this.build(operand));
    const [x, places] = parts;
    if (name === 'ROUND' && !places && storedCode(x) === undefined) return this.apply('INT', plusHalf(x));
    if ((name === 'ROUND' || name === 'TRUNCATE') && places?.kind === 'constant' && Math.abs(places.stored ?? NaN) < 50) {
      const scale = constant(exactDecimal.powerOfTen(Math.round(places.stored!)));
      const scaled = this.apply('*', x, scale);
      const whole = name === 'ROUND' ? this.apply('floor', this.apply('+', scaled, constant(0.5))) : this.apply('truncate', scaled);
      return this.apply('inRange', this.apply('/', whole, scale));
    }
    return this.apply(name, ...parts);
  }

  private apply(name: string, ...parts: Tree[]): Tree {
    if (parts.every((part) => part.kind === 'constant') && isQuick(name, parts)) {
      const operation = exactOperation(name, this.context.options.angle === 'degrees');
      const value = folded(() => operation(parts[0]?.value, parts[1]?.value));
      if (value) return value;
    }
    const codes = parts.map(storedCode);
    const code = codes.every((part) => part !== undefined) ? closedOperations[name]?.(codes[0], codes[1]) : undefined;
    if (code !== undefined) return { kind: 'leaf', code, form: name === 'SGN' ? 'whole' : 'stored' };
    const tree = branch(name, ...parts);
    return isEstimated(tree) ? tree : this.keep(wideCode(this.context, this.scope, tree), 'wide');
  }
}

/** The time that PERM and COMB take depends on their arguments, and compiling must not wait for it. */
function isQuick(name: string, parts: readonly Constant[]): boolean {
  return (name !== 'PERM' && name !== 'COMB') || exactDecimal.compare(parts[1].value, 1000) < 0;
}

/** An exception is left for the time when the expression is reached. */
function folded(compute: () => Wide): Constant | undefined {
  try {
    return constant(compute());
  } catch (fault) {
    if (fault instanceof BasicException) return undefined;
    throw fault;
  }
}
