import type { ArithmeticOperator } from '../../../language/program/expressions';
import { numberCode } from '../javascript';
import { functionCode, maskFor } from './linking';
import type { Code, NumericContext } from './numeric-code';

/** Code for a double. Overflow spreads through `+ - *`, so it is looked for just where it could be lost or kept. */
export interface Double {
  readonly code: Code;
  readonly finite: boolean;
  /** The value, if it is known now. */
  readonly known?: number;
  /** Whether it is certain to be a whole number. */
  readonly whole?: boolean;
}

export function knownDouble(value: number): Double {
  return { code: numberCode(value), finite: true, known: value, whole: Number.isInteger(value) };
}

const fromMath: Readonly<Record<string, string>> = {
  ABS: 'abs', SGN: 'sign', INT: 'floor', CEIL: 'ceil', IP: 'trunc', MAX: 'max', MIN: 'min',
};
const givesWhole = new Set(['SGN', 'INT', 'CEIL', 'IP']);

/** The real operations of NATIVE and COMPLEX, as plain JavaScript. */
export class Doubles {
  constructor(private readonly context: NumericContext) {}

  /** Raises 1002 unless the value is finite. */
  checked({ code, finite }: Double): Code {
    if (finite) return code;
    const { context } = this;
    const name = context.temporary();
    const overflow = `${context.support('overflow')}(1002, ${name} < 0)`;
    return `(${context.constant('Number.isFinite')}(${name} = ${code}) || ${overflow}, ${name})`;
  }

  /**
   * The same check as a statement, for a value that is held in a local. Nothing is live after a `throw`, whereas for a call in
   * an expression V8 keeps a loop's variables on the stack, which doubles the time of a tight loop.
   */
  checking({ code, finite }: Double): string {
    const { context } = this;
    return finite ? '' : `if (!${context.constant('Number.isFinite')}(${code})) throw ${context.support('overflow')}(1002, ${code} < 0); `;
  }

  literal(text: string): Double {
    const value = Number(text);
    return Number.isFinite(value) ? knownDouble(value) : { code: `${this.reals}.literal('${text}')`, finite: true };
  }

  negate(x: Double): Double {
    return x.known === undefined ? { ...x, code: `(0 - ${x.code})` } : knownDouble(0 - x.known);
  }

  square(x: Double): Double {
    return { code: this.reusing(x.code, (first, again) => `(${first} * ${again})`), finite: false, whole: x.whole };
  }

  operation(operator: ArithmeticOperator, x: Double, y: Double): Double {
    if (operator === '^') return { code: `${this.reals}.power(${this.checked(x)}, ${this.checked(y)})`, finite: true };
    if (operator === '/') {
      if (y.known) return { code: `(${x.code} / ${y.code})`, finite: x.finite && Math.abs(y.known) >= 1 };
      const code = this.reusing(x.code, (first, again) => `(${first} / (${this.checked(y)} || ${this.reals}.divide(${again}, 0)))`);
      return { code, finite: false };
    }
    const harmless = operator === '*' ? 1 : 1e290;
    const finite = x.finite && y.finite && [x, y].some(({ known }) => known !== undefined && Math.abs(known) <= harmless);
    return { code: `(${x.code} ${operator} ${y.code})`, finite, whole: x.whole && y.whole };
  }

  call(name: string, operands: readonly Double[]): Double {
    if (name === 'PI') return knownDouble(Math.PI);
    const [x, y] = operands.map((operand) => this.checked(operand));
    const list = [x, y].slice(0, operands.length).join(', ');
    if (name in fromMath) return { code: `Math.${fromMath[name]}(${list})`, finite: true, whole: givesWhole.has(name) };
    const general = functionCode(this.context, name, 'native');
    let code = `${general}(${list})`;
    if (name === 'SQR') code = this.reusing(x, (first, again) => `Math.sqrt(${first} >= 0 ? ${again} : ${general}(${again}))`);
    if (name === 'MOD') code = this.modulo(x, y, operands[1].known, general);
    return { code, finite: true };
  }

  /** The value rounded, as for a subscript. */
  integer(x: Double): Code {
    const code = this.checked(x);
    if (x.whole) return code;
    if (this.context.dialect.conventions === 'standard') return `Math.round(${code})`;
    const round = this.context.support('roundHalfEven');
    return this.reusing(code, (first, again) => `(${first} === (${again} | 0) ? ${again} | 0 : ${round}(${again}))`);
  }

  private modulo(x: Code, y: Code, known: number | undefined, general: Code): Code {
    const modulo = this.context.support('nativeModulo');
    const mask = maskFor(known);
    if (known && mask === undefined) return `${modulo}(${x}, ${y})`;
    return this.reusing(x, (first, again) => (mask === undefined
      ? `${modulo}(${first}, ${y} || ${general}(${again}, 0))`
      : `(${this.context.constant('Number.isInteger')}(${first}) ? ${again} & ${mask} : ${modulo}(${again}, ${y}))`));
  }

  private get reals(): Code {
    return this.context.constant(`${this.context.support('calculatorFor')}('native')`);
  }

  /** For code that needs a value twice. `first` must run before `again`. */
  private reusing(code: Code, write: (first: Code, again: Code) => Code): Code {
    if (/^[\w$.]+$/.test(code)) return write(code, code);
    const name = this.context.temporary();
    return write(`(${name} = ${code})`, name);
  }
}
