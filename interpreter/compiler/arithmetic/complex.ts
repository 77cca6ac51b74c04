import type { ArithmeticOperator, Expression, MathCall, Relation } from '../../../language/program/expressions';
import { BinaryCode } from './binary-code';
import { type Double, Doubles, knownDouble } from './doubles';
import { calculatorCode, functionCode, isSquare, javaScriptRelations, randomSequenceCode } from './linking';
import type { Code, NumericCode, NumericContext, Parts, Splitting } from './numeric-code';

/** The two parts of a value, each without effects. There is no `im` if the value is certainly real. */
interface Pair {
  readonly re: Double;
  readonly im?: Double;
}

/**
 * COMPLEX: an expression is computed on separate real and imaginary parts, and a local variable keeps them apart. A value
 * becomes an object when it goes anywhere else.
 */
export class ComplexCode extends BinaryCode implements NumericCode, Splitting {
  readonly storesDoubles = false;
  readonly zero = '0';
  readonly splitting: Splitting = this;
  /** How each value that `stored` has compiled is computed, short of checking it and making the object. */
  private readonly unjoined = new Map<Code, { readonly steps: readonly Code[]; readonly value: Pair }>();

  constructor(private readonly context: NumericContext) {
    super();
  }

  join([re, im]: Parts): Code {
    return joined(this.context, re, im);
  }

  assign(parts: Parts, code: Code): string {
    const known = this.unjoined.get(code);
    if (!known) return `${split(this.context, parts, code)};`;
    const { steps, value: { re, im = knownDouble(0) } } = known;
    const doubles = new Doubles(this.context);
    return `${steps.map((step) => `${step}; `).join('')}${doubles.checking(re)}${doubles.checking(im)}${parts[0]} = ${re.code}; ${parts[1]} = ${im.code};`;
  }

  stored(expression: Expression): Code {
    const writer = new PairWriter(this.context);
    const unchecked = { value: writer.value(expression), steps: [...writer.steps] };
    const code = writer.after(writer.boxed(unchecked.value));
    this.unjoined.set(code, unchecked);
    return code;
  }

  real(expression: Expression): Code {
    return this.compile((writer) => writer.doubles.checked(writer.real(writer.value(expression))));
  }

  integer(expression: Expression): Code {
    return this.compile((writer) => writer.doubles.integer(writer.real(writer.value(expression))));
  }

  compare(relation: Relation, left: Expression, right: Expression): Code {
    const radius = right.kind === 'number' ? Number(right.text) : 0;
    if (left.kind === 'math' && left.entry.name === 'ABS' && radius > 1e-100 && radius < 1e100) {
      return this.compile((writer) => writer.compareModulus(relation, writer.value(left.operands[0]), radius));
    }
    return this.compile((writer) => {
      const [x, y] = [writer.value(left), writer.value(right)].map((side) => writer.finite(side));
      if (relation !== '=' && relation !== '<>') {
        return `(${writer.real(x).code} ${javaScriptRelations[relation]} ${writer.real(y).code})`;
      }
      const equal = `(${x.re.code} === ${y.re.code} && ${x.im?.code ?? 0} === ${y.im?.code ?? 0})`;
      return relation === '=' ? equal : `(!${equal})`;
    });
  }

  private compile(write: (writer: PairWriter) => Code): Code {
    const writer = new PairWriter(this.context);
    return writer.after(write(writer));
  }
}

function joined(context: NumericContext, re: Code, im: Code): Code {
  return `(${im} === 0 ? ${re} : new ${context.support('Complex')}(${re}, ${im}))`;
}

function split(context: NumericContext, [re, im]: Parts, code: Code): Code {
  const value = context.temporary();
  return `(typeof (${value} = ${code}) === 'number' ? (${re} = ${value}, ${im} = 0) : (${re} = ${value}.re, ${im} = ${value}.im))`;
}

class PairWriter {
  readonly steps: Code[] = [];
  readonly doubles: Doubles;

  constructor(private readonly context: NumericContext) {
    this.doubles = new Doubles(context);
  }

  /** `code`, after the steps so far. */
  after(code: Code): Code {
    return this.steps.length === 0 ? code : `(${this.steps.join(', ')}, ${code})`;
  }

  value(expression: Expression): Pair {
    const { doubles } = this;
    switch (expression.kind) {
      case 'number':
        return this.pair(doubles.literal(expression.text));
      case 'negate': {
        const { re, im } = this.value(expression.operand);
        return this.pair(doubles.negate(re), im && doubles.negate(im));
      }
      case 'operation': {
        const left = this.value(expression.left);
        return isSquare(expression)
          ? this.operation('*', left, left)
          : this.operation(expression.operator, left, this.value(expression.right));
      }
      case 'math':
        return this.call(expression);
      default: {
        const parts = expression.kind === 'variable' ? this.context.partsOf(expression.variable) : undefined;
        if (parts) return this.pair({ code: parts[0], finite: true }, { code: parts[1], finite: true });
        const { code, form } = this.context.operand(expression);
        return form === 'integer' || form === 'real'
          ? this.pair({ code, finite: true, whole: form === 'integer' })
          : this.unboxed(code);
      }
    }
  }

  /** Raises 3000 unless the value is real. */
  real({ re, im }: Pair): Double {
    if (im) this.steps.push(`${im.code} === 0 || ${this.context.support('notReal')}(${re.code}, ${im.code})`);
    return re;
  }

  /** Raises 1002 unless both parts are finite. */
  finite({ re, im }: Pair): Pair {
    const check = (part: Double): Double =>
      (part.finite ? part : this.keep({ ...part, code: this.doubles.checked(part), finite: true }));
    return { re: check(re), im: im && check(im) };
  }

  /** Well inside a circle, the square of the modulus decides without a square root. */
  compareModulus(relation: Relation, value: Pair, radius: number): Code {
    const { re, im = knownDouble(0) } = value;
    const [x, y] = [re, im].map((part) => this.doubles.checked(part));
    const modulus = this.doubles.checked({ code: `${this.context.support('modulus')}(${x}, ${y})`, finite: false });
    const isInside = `${re.code} * ${re.code} + ${im.code} * ${im.code} < ${radius * radius * (1 - 1e-14)}`;
    return `(${isInside} ? ${relation.startsWith('<')} : ${modulus} ${javaScriptRelations[relation]} ${radius})`;
  }

  boxed(value: Pair): Code {
    const { re, im } = this.finite(value);
    return im ? joined(this.context, re.code, im.code) : re.code;
  }

  private keep(part: Double): Double {
    if (part.known !== undefined) return part;
    const name = this.context.temporary();
    this.steps.push(`${name} = ${part.code}`);
    return { ...part, code: name };
  }

  private pair(re: Double, im?: Double): Pair {
    return { re: this.keep(re), im: im && this.keep(im) };
  }

  private unboxed(code: Code): Pair {
    const [re, im] = [this.context.temporary(), this.context.temporary()];
    this.steps.push(split(this.context, [re, im], code));
    return { re: { code: re, finite: true }, im: { code: im, finite: true } };
  }

  private operation(operator: ArithmeticOperator, x: Pair, y: Pair): Pair {
    const { doubles } = this;
    const apply = (sign: ArithmeticOperator, a: Double, b: Double): Double => doubles.operation(sign, a, b);
    if (!x.im && !y.im) return this.pair(apply(operator, x.re, y.re));
    if (operator === '+' || operator === '-') {
      return this.pair(apply(operator, x.re, y.re), y.im ? apply(operator, x.im ?? knownDouble(0), y.im) : x.im);
    }
    if (operator === '*') {
      if (!x.im || !y.im) return this.pair(apply('*', x.re, y.re), apply('*', x.im ?? x.re, y.im ?? y.re));
      return this.pair(
        apply('-', apply('*', x.re, y.re), apply('*', x.im, y.im)), apply('+', apply('*', x.re, y.im), apply('*', x.im, y.re)),
      );
    }
    if (operator === '/' && !y.im && y.re.known) return this.pair(apply('/', x.re, y.re), apply('/', x.im!, y.re));
    if (operator === '/') return this.quotient(this.finite(x), this.finite(y));
    return this.unboxed(`${calculatorCode(this.context)}.power(${this.boxed(x)}, ${this.boxed(y)})`);
  }

  /** The usual cases of `quotient` in complex-number.ts, without its objects. */
  private quotient(x: Pair, y: Pair): Pair {
    const { context } = this;
    const [a, b, c, d] = [x.re, x.im, y.re, y.im].map((part) => part?.code ?? '0');
    const [re, im, norm] = [context.temporary(), context.temporary(), context.temporary()];
    const byReal = `(${re} = ${a} / ${c}, ${im} = ${b} / ${c})`;
    const byComplex = `(${re} = (${a} * ${c} + ${b} * ${d}) / ${norm}, ${im} = (${b} * ${c} - ${a} * ${d}) / ${norm})`;
    const isModerate = `(${norm} = ${c} * ${c} + ${d} * ${d}) > 1e-199 && ${norm} < 1e199`;
    const otherwise = split(context, [re, im], `${calculatorCode(context)}.divide(${this.boxed(x)}, ${this.boxed(y)})`);
    this.steps.push(`${d} === 0 && ${c} !== 0 ? ${byReal} : ${isModerate} ? ${byComplex} : ${otherwise}`);
    return { re: { code: re, finite: false }, im: { code: im, finite: false } };
  }

  private call({ entry: { name }, operands }: MathCall): Pair {
    const { context, doubles } = this;
    if (name === 'RND') return this.pair({ code: `${randomSequenceCode(context)}.fraction52()`, finite: true });
    const values = operands.map((operand) => this.finite(this.value(operand)));
    const [z] = values;
    switch (name) {
      case 'COMPLEX':
        return { re: this.real(z), im: this.real(values[1]) };
      case 'RE':
        return { re: z.re };
      case 'IM':
        return { re: z.im ?? knownDouble(0) };
      case 'CONJ':
        return this.pair(z.re, z.im && doubles.negate(z.im));
      case 'ABS':
        if (!z.im) return this.pair(doubles.call(name, [z.re]));
        return this.pair({ code: `${context.support('modulus')}(${z.re.code}, ${z.im.code})`, finite: false });
      case 'ARG':
        return this.pair({ code: `${functionCode(context, name)}(${this.boxed(z)})`, finite: true });
      case 'SQR': case 'EXP': case 'LOG':
        return this.unboxed(`${functionCode(context, name)}(${this.boxed(z)})`);
      default:
        return this.pair(doubles.call(name, values.map((value) => this.real(value))));
    }
  }
}
