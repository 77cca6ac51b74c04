import { exactDecimal } from '../../../numbers/decimal/calculator';
import { loadEstimate } from '../../../numbers/decimal/estimating-calculator';
import type { Term } from '../../../numbers/decimal/formula';
import { Ball } from '../../../numbers/elementary/ball';
import { isElementary } from '../../../numbers/elementary/definitions';
import { numberCode } from '../../javascript';
import { functionCode } from '../linking';
import type { Code, NumericContext } from '../numeric-code';
import { digitsInFourLimbs, doubleRounding, type Estimate, EstimateWriter } from './estimate';
import { type Branch, type Constant, type Leaf, storedCode, type Tree } from './tree';
import { mayBeWhole, roundingOf, type Scope, WholeAttempt } from './whole';

/** What a kernel returns. `sign` is for a `compare` branch. */
export type Goal = 'stored' | 'wide' | 'real' | 'sign';

/** A value in a kernel: its estimate, and how to get it exactly. */
interface Part {
  readonly estimate: Estimate;
  readonly term: Term;
}

const estimated = new Set(['+', '-', '*', '/', '^', 'negate', 'square', 'inRange', 'ABS', 'FP', 'MOD', 'REMAINDER', 'MAX', 'MIN']);

/** Whether a kernel estimates the operation along with its neighbours. Any other must be the root of its tree. */
export function isEstimated({ name }: Branch): boolean {
  return estimated.has(name) || isElementary(name);
}

/** The value as a `Wide`: a whole number if that can be had cheaply. */
export function wideCode(context: NumericContext, scope: Scope, tree: Tree): Code {
  if (tree.kind === 'leaf' && tree.form !== 'random') return scope.nameOf(tree);
  if (tree.kind === 'constant') return storedCode(tree) ?? context.constant(`${formulaCode(context, termOf(tree))}.exact([])`);
  return wholeOrKernel(context, scope, tree, 'wide');
}

export function wholeOrKernel(context: NumericContext, scope: Scope, tree: Tree, goal: Goal): Code {
  if (!mayBeWhole(tree)) return kernelCall(context, scope, tree, goal);
  const attempt = new WholeAttempt(context, scope);
  return attempt.orElse(goal === 'real' ? attempt.exact(tree) : attempt.stored(tree), () => kernelCall(context, scope, tree, goal));
}

/**
 * Calls a function of the tree's leaves. It stands apart from the program's own functions, which keeps those small enough
 * to optimise, and is shared by all expressions of its shape.
 */
export function kernelCall(context: NumericContext, scope: Scope, tree: Tree, goal: Goal): Code {
  const kernel = new Kernel(context, goal !== 'sign' && !(goal === 'wide' && roundingOf(tree)));
  const name = context.constant(kernel.write(tree, goal));
  const site = context.dialect.recoversFromOverflow ? [scope instanceof Kernel ? 'site' : context.site()] : [];
  return `${name}(${[...kernel.leaves.map((leaf) => scope.nameOf(leaf)), ...site].join(', ')})`;
}

function termOf({ value }: Constant): string {
  const { negative, digits, exponent } = exactDecimal.digits(value);
  return `${negative ? '-' : ''}0.${digits}E${exponent}`;
}

function formulaCode(context: NumericContext, term: Term): Code {
  return context.constant(`new ${context.support('Formula')}('${JSON.stringify(term)}', ${context.options.angle === 'degrees'})`);
}

class Kernel implements Scope {
  readonly leaves: Leaf[] = [];
  private readonly writer: EstimateWriter;
  /** What the formula is given. */
  private readonly operands: Code[] = [];
  private readonly loaded = new Map<Code, Part>();
  private readonly temporaries: string[] = [];

  constructor(private readonly context: NumericContext, precise: boolean) {
    this.writer = new EstimateWriter(context, precise);
  }

  temporary(): string {
    this.temporaries.push(`w${this.temporaries.length}`);
    return this.temporaries.at(-1)!;
  }

  nameOf(leaf: Leaf): Code {
    const index = this.leaves.findIndex(({ code }) => code === leaf.code);
    return `x${index >= 0 ? index : this.leaves.push(leaf) - 1}`;
  }

  write(tree: Tree, goal: Goal): Code {
    const result = this.result(tree, goal);
    const parameters = [...this.leaves.map((leaf) => this.nameOf(leaf)), ...this.site];
    const locals = this.temporaries.length === 0 ? [] : [`let ${this.temporaries.join(', ')};`];
    return `function (${parameters.join(', ')}) {\n  ${[...locals, ...this.writer.statements, `return ${result};`].join('\n  ')}\n}`;
  }

  private get site(): Code[] {
    return this.context.dialect.recoversFromOverflow ? ['site'] : [];
  }

  private result(tree: Tree, goal: Goal): Code {
    const { writer } = this;
    if (tree.kind === 'branch' && !writer.precise) return goal === 'sign' ? this.sign(tree) : this.whole(tree);
    if (tree.kind !== 'branch') return this.finish(this.part(tree), goal);
    return isEstimated(tree) ? this.finish(this.operation(tree), goal) : this.call(tree);
  }

  private finish({ estimate, term }: Part, goal: Goal): Code {
    const { writer } = this;
    const { high, low = '0' } = estimate;
    const error = writer.errorOf(estimate);
    if (goal === 'wide') return this.undecided(term, 'defer', high, low, error);
    if (goal === 'real') {
      const value = writer.define(`${high} + ${low}`);
      return `${error} < 1e-16 * Math.abs(${value}) ? ${value} : ${this.undecided(term, 'real', high, low, error)}`;
    }
    const stored = writer.define(`${this.context.support('roundForStoring')}(${high}, ${low}, ${error})`);
    return `${stored} === ${stored} ? ${stored} : ${this.undecided(term, 'store', high, low, error)}`;
  }

  private sign({ name, parts }: Branch): Code {
    const [x, y] = parts.map((part) => this.part(part));
    const difference = this.writer.add(x.estimate, y.estimate, '-');
    const error = this.writer.errorOf(difference);
    const { high } = difference;
    return `${high} > ${error} ? 1 : ${high} < -${error} ? -1 : ${this.undecided([name, x.term, y.term], 'sign', high, error)}`;
  }

  private whole(tree: Branch): Code {
    const { estimate, term } = this.part(tree.parts[0]);
    const whole = this.rounded(estimate, roundingOf(tree)!);
    const error = this.writer.errorOf(estimate);
    return `${whole} === ${whole} ? ${whole} : ${this.undecided([tree.name, term], 'whole', estimate.high, error)}`;
  }

  /** A `Math` rounding of a value, or NaN if its estimate cannot tell or it has more than 15 digits. */
  private rounded(estimate: Estimate, rounding: string): Code {
    const { writer } = this;
    const value = writer.tightened(estimate);
    const margin = estimate.stored ? '0' : writer.errorOf(value, 4 * doubleRounding);
    const whole = writer.define(`Math.${rounding}(${value.high} - ${margin})`);
    return writer.define(`${whole} === Math.${rounding}(${value.high} + ${margin}) && Math.abs(${whole}) < 1e15 ? ${whole} : 0 / 0`);
  }

  private undecided(term: Term, method: string, ...estimate: Code[]): Code {
    return `${formulaCode(this.context, term)}.${method}(${[...estimate, `[${this.operands.join(', ')}]`, ...this.site].join(', ')})`;
  }

  private call({ name, parts }: Branch): Code {
    return `${functionCode(this.context, name)}(${parts.map((part) => wideCode(this.context, this, part)).join(', ')})`;
  }

  private part(tree: Tree): Part {
    if (tree.kind === 'constant') return { estimate: this.constant(tree), term: termOf(tree) };
    if (tree.kind === 'leaf') return this.operand(this.nameOf(tree), tree.form);
    // An estimate of a remainder cannot decide an exact multiple, as whole numbers can. Powers such as (-1)^n are cheap so.
    const prefersWhole = tree.name === 'MOD' || tree.name === 'REMAINDER' || (tree.name === '^' && tree.parts[0].kind === 'constant');
    return prefersWhole && mayBeWhole(tree) ? this.separately(tree) : this.operation(tree);
  }

  private separately(tree: Tree): Part {
    return tree.kind === 'branch' ? this.operand(this.writer.define(wideCode(this.context, this, tree)), 'wide') : this.part(tree);
  }

  private constant({ value, stored }: Constant): Estimate {
    const ball = new Ball();
    loadEstimate(exactDecimal.exact(value), ball);
    const { high, low, error } = ball;
    const exact = error === 0 || (stored !== undefined && Number.isSafeInteger(stored * 1024) && Math.abs(stored) < 1e4);
    return {
      high: numberCode(high),
      low: exact || !this.writer.precise ? undefined : numberCode(low),
      relative: exact ? 0 : this.writer.precise ? error / Math.abs(high) : doubleRounding,
      span: high === 0 ? 0 : Math.abs(Math.log10(Math.abs(high))),
      digits: Math.max(1, exactDecimal.digits(value).digits.length),
      stored: stored !== undefined,
      known: high,
    };
  }

  private operand(name: Code, form: Leaf['form']): Part {
    const part = this.loaded.get(name) ?? this.load(name, form);
    this.loaded.set(name, part);
    return part;
  }

  private load(high: Code, form: Leaf['form']): Part {
    const { writer, context } = this;
    const term = this.operands.push(high) - 1;
    const rough = { high, relative: doubleRounding, span: 99, digits: 17 };
    switch (form) {
      case 'whole':
        return { estimate: { high, relative: 0, span: 15, digits: 15, stored: true }, term };
      case 'stored': {
        const low = writer.precise ? writer.residue(rough) : undefined;
        return { estimate: { ...rough, digits: 15, low, relative: low ? 0 : doubleRounding, stored: true }, term };
      }
      case 'random':
        if (!writer.precise) return { estimate: rough, term: ['RND', term] };
        this.fill(0, { ...rough, relative: 0 });
        return this.even17(['RND', term]);
      case 'wide':
        writer.statements.push(`${context.support('loadEstimate')}(${high}, ${this.ball(0)});`);
        return { estimate: { ...this.drain(digitsInFourLimbs), relative: writer.precise ? 0 : doubleRounding }, term };
    }
  }

  private operation({ name, parts }: Branch): Part {
    const { writer, context } = this;
    // Whether an exponent is whole matters, and an estimate cannot say.
    const operands = parts.map((part, index) =>
      (name === '^' && index === 1 && mayBeWhole(part) ? this.separately(part) : this.part(part)));
    const [x, y] = operands.map(({ estimate }) => estimate);
    const term: Term = [name, ...operands.map((operand) => operand.term)];
    if (!isElementary(name)) return { estimate: this.arithmetic(name, x, y), term };
    this.fill(0, x);
    if (y) this.fill(1, y);
    const callee = name === '^'
      ? context.support('estimatePower')
      : context.constant(`${context.support('inPlace')}('${name}', ${context.options.angle === 'degrees'})`);
    writer.statements.push(`${callee}(${this.ball(0)}, ${this.ball(1)});`);
    return this.even17(term);
  }

  private arithmetic(name: string, x: Estimate, y: Estimate): Estimate {
    const { writer } = this;
    const wholeOf = (value: Estimate, rounding: string): Estimate =>
      ({ high: this.rounded(value, rounding), relative: 0, span: 15, digits: 15, stored: true });
    switch (name) {
      case '+': case '-': return writer.add(x, y, name);
      case '*': return writer.multiply(x, y);
      case '/': return writer.divide(x, y);
      case 'square': return writer.multiply(x, x);
      case 'negate': return writer.negate(x);
      case 'inRange': return writer.inRange(x);
      case 'ABS': return writer.inRange(writer.absoluteValue(x));
      case 'MAX': case 'MIN': return writer.inRange(writer.extreme(x, y, name === 'MAX' ? '>' : '<'));
      case 'FP': return writer.inRange(writer.add(x, wholeOf(x, 'trunc'), '-'));
      default: {
        const quotient = wholeOf(writer.divide(x, y), name === 'MOD' ? 'floor' : 'trunc');
        return writer.inRange(writer.add(x, writer.multiply(y, quotient), '-'));
      }
    }
  }

  /** Takes a function's value from the first ball. */
  private even17(term: Term): Part {
    const { writer, context } = this;
    if (!writer.precise) {
      writer.statements.push(`${context.support('widenEstimate')}(${this.ball(0)});`);
      return { estimate: this.drain(17), term };
    }
    const places = this.operands.push(writer.capture(`${context.support('roundEstimate')}(${this.ball(0)})`)) - 1;
    return { estimate: this.drain(17), term: ['rounded', places, term] };
  }

  /** Functions take and give their values in two balls that all kernels share, since returning three doubles allocates. */
  private ball(index: number): Code {
    return this.context.constant(`new ${this.context.support('Ball')}(/* ${index} */)`);
  }

  private fill(index: number, estimate: Estimate): void {
    const value = this.writer.tightened(estimate);
    // A function may magnify even the rounding in a residue.
    const error = value.stored && value.low
      ? `${value.low} === 0 ? 0 : ${this.writer.errorOf(value, 1e-30)}`
      : this.writer.errorOf(value);
    const ball = this.ball(index);
    this.writer.statements.push(`${ball}.high = ${value.high}; ${ball}.low = ${value.low ?? 0}; ${ball}.error = ${error};`);
  }

  private drain(digits: number): Estimate {
    const field = (name: string): Code => this.writer.capture(`${this.ball(0)}.${name}`);
    return {
      high: field('high'), low: this.writer.precise ? field('low') : undefined, relative: 0, absolute: field('error'),
      span: Infinity, digits,
    };
  }
}
