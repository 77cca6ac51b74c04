// Compiles numeric expressions on their own, so that a property can try thousands of values on each.
import { mathEntries } from '../../language/catalogue/math';
import type { FunctionEntry } from '../../language/catalogue/entry';
import { type ArithmeticName, type DialectName, dialects } from '../../language/dialect';
import type { ArithmeticOperator, Expression } from '../../language/program/expressions';
import type { Routine, Variable } from '../../language/program/symbols';
import type { Code, NumericCode, NumericContext, Operand } from '../../interpreter/compiler/arithmetic/numeric-code';
import { RandomSequence } from '../../interpreter/numbers/random';
import * as support from '../../interpreter/numbers/support';
import { BasicException } from '../../interpreter/runtime/exception';

/** Reads BASIC's notation, with the variables a to e. `F(x)` stands for a function whose result is the expression x. */
export function parseExpression(text: string): Expression {
  const tokens = text.match(/[\d.]+(?:E[+-]?\d+)?|\w+|\S/g)!;
  const take = (...choices: string[]): string | undefined => (choices.includes(tokens[0]) ? tokens.shift() : undefined);
  const chain = (first: Expression, next: () => Expression, ...operators: string[]): Expression => {
    const operator = take(...operators) as ArithmeticOperator | undefined;
    return operator ? chain({ kind: 'operation', operator, left: first, right: next() }, next, ...operators) : first;
  };
  const list = (): Expression[] => {
    const items = [sum()];
    while (take(',')) items.push(sum());
    take(')');
    return items;
  };
  const primary = (): Expression => {
    const token = tokens.shift()!;
    if (token === '(') return list()[0];
    if (/^[\d.]/.test(token)) return { kind: 'number', text: token };
    if (/^[a-e]$/.test(token)) return { kind: 'variable', variable: { name: token } as Variable };
    const operands = take('(') ? list() : [];
    if (token === 'F') return { kind: 'call', routine: {} as Routine, arguments: [{ kind: 'by-value', value: operands[0] }] };
    return { kind: 'math', entry: mathEntries.find(({ name }) => name === token) as FunctionEntry, operands };
  };
  const factor = (): Expression => chain(primary(), primary, '^');
  const term = (): Expression => chain(factor(), factor, '*', '/');
  const sum = (): Expression => chain(take('-') ? { kind: 'negate', operand: term() } : term(), term, '+', '-');
  return sum();
}

export interface Setting {
  readonly arithmetic: ArithmeticName;
  readonly dialect?: DialectName;
  readonly degrees?: boolean;
}

/** The value, or `exception N`; then the codes that were reported. */
export type Compiled = (variables: readonly unknown[]) => { readonly value: unknown; readonly reported: readonly number[] };

export function compileExpression(
  create: (context: NumericContext) => NumericCode, setting: Setting, write: (numeric: NumericCode) => Code,
): Compiled {
  const constants = new Map<Code, string>();
  const temporaries = ['t'];
  const context: NumericContext = {
    dialect: dialects[setting.dialect ?? 'decimal'],
    options: {
      arithmetic: setting.arithmetic, angle: setting.degrees ? 'degrees' : 'radians',
      base: 1, collate: 'standard', characters: 'bytes',
    },
    operand(expression): Operand {
      if (expression.kind === 'variable') return { code: expression.variable.name, form: 'stored', simple: true };
      const [argument] = expression.kind === 'call' ? expression.arguments : [];
      if (argument.kind !== 'by-value') throw new Error(`Not an operand: ${expression.kind}`);
      return { code: numeric.result(argument.value), form: 'result', simple: false };
    },
    partsOf: () => undefined,
    temporary: () => temporaries[temporaries.push(`t${temporaries.length}`) - 1],
    constant(code) {
      if (!constants.has(code)) constants.set(code, `k${constants.size}`);
      return constants.get(code)!;
    },
    support: (name) => context.constant(`support.${name}`),
    site: () => 'site',
  };
  const numeric = create(context);
  const code = write(numeric);
  const prelude = [...constants].map(([value, name]) => `const ${name} = ${value};`).join('\n');
  let reported: number[] = [];
  const sequence = new RandomSequence({ seed: undefined });
  const site = { run: { state: () => sequence }, report: (code: number) => reported.push(code) };
  const source = `${prelude}\nreturn ([a, b, c, d, e]) => { let ${temporaries}; return ${code}; };`;
  const run = new Function('support', 'site', source)(support, site);
  return (variables) => {
    reported = [];
    try {
      return { value: run(variables), reported };
    } catch (fault) {
      if (fault instanceof BasicException) return { value: `exception ${fault.code}`, reported };
      throw fault;
    }
  };
}
