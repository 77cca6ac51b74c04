// The first try at a DECIMAL expression: if every value in it is a safe integer, doubles compute it exactly. V8 drops most
// of the guards wherever it has seen small integers.
import { maskFor } from '../linking';
import type { Code, NumericContext } from '../numeric-code';
import { type Branch, type Leaf, storedCode, type Tree } from './tree';

/** Where code is being written: the program's own function, or a kernel. */
export interface Scope {
  temporary(): string;
  nameOf(leaf: Leaf): Code;
}

/** A whole number, exact if its magnitude is at most `bound` and that is safe. Otherwise it may be rounded, or NaN. */
interface Whole {
  readonly code: Code;
  readonly bound: number;
}

const safe = Number.MAX_SAFE_INTEGER;
const roundings: Readonly<Record<string, string>> = { INT: 'floor', floor: 'floor', CEIL: 'ceil', IP: 'trunc', truncate: 'trunc' };
const bitwise: Readonly<Record<string, string>> = { BITAND: 'wholeAnd', BITOR: 'wholeOr', BITXOR: 'wholeXor' };
const others = new Set(['+', '-', '*', '/', '^', 'negate', 'square', 'ABS', 'SGN', 'MAX', 'MIN', 'MOD', 'REMAINDER', 'BITNOT']);

/** The `Math` function that does what an operation such as INT does. */
export function roundingOf(tree: Tree): string | undefined {
  return tree.kind === 'branch' ? roundings[tree.name] : undefined;
}

/** Whether it is worth trying. */
export function mayBeWhole(tree: Tree): boolean {
  if (tree.kind === 'leaf') return tree.form !== 'random';
  if (tree.kind === 'constant') return Number.isSafeInteger(tree.stored);
  if (roundingOf(tree)) return mayBeOrdered(tree.parts[0]);
  return (others.has(tree.name) || tree.name in bitwise) && tree.parts.every(mayBeWhole);
}

/** Whether doubles may place it rightly among the whole numbers, even if it is not one. */
export function mayBeOrdered(tree: Tree): boolean {
  return storedCode(tree) !== undefined || mayBeWhole(tree.kind === 'branch' && tree.name === 'SQR' ? tree.parts[0] : tree);
}

/** Writes values that hold if the guards pass. */
export class WholeAttempt {
  private readonly guards = new Set<Code>();

  constructor(private readonly context: NumericContext, private readonly scope: Scope) {}

  /** `value` if the guards pass, and otherwise the fallback. */
  orElse(value: Code, fallback: () => Code): Code {
    return this.guards.size === 0 ? value : `(${[...this.guards].join(' && ')} ? ${value} : ${fallback()})`;
  }

  exact(tree: Tree): Code {
    return this.checked(tree).code;
  }

  /** Exact, and within 15 digits. */
  stored(tree: Tree): Code {
    const { code, bound } = this.smallSum(tree) ?? this.unchecked(tree);
    if (bound <= 1e15) return code;
    const name = this.scope.temporary();
    this.guards.add(`${this.context.constant('Math.abs')}(${name} = ${code}) < 1e15`);
    return name;
  }

  /**
   * A double that compares with every safe integer as the true value does. A quotient of safe integers, or a root of one
   * below 1E15, that is not whole is further from the whole numbers than a double's rounding can move it.
   */
  ordered(tree: Tree): Code {
    if (tree.kind === 'leaf' && tree.form === 'stored') return this.scope.nameOf(tree);
    if (tree.kind === 'constant' && tree.stored !== undefined) return storedCode(tree)!;
    if (tree.kind === 'branch' && tree.name === '/') return `(${this.exact(tree.parts[0])} / ${this.divisor(tree.parts[1]).code})`;
    if (tree.kind !== 'branch' || tree.name !== 'SQR') return this.exact(tree);
    const radicand = this.named(this.stored(tree.parts[0]));
    this.guards.add(`${radicand} >= 0`);
    return `Math.sqrt(${radicand})`;
  }

  /** A small constant cannot bring a product that is too large back below 1E15, so that needs no guard of its own. */
  private smallSum(tree: Tree): Whole | undefined {
    if (tree.kind !== 'branch' || (tree.name !== '+' && tree.name !== '-')) return undefined;
    if (!tree.parts.some((part) => part.kind === 'constant' && Math.abs(part.stored!) < 1e15)) return undefined;
    const [left, right] = tree.parts.map((part) =>
      (part.kind === 'branch' && part.name === '*' ? this.unchecked(part) : this.checked(part)));
    return { code: `(${left.code} ${tree.name} ${right.code})`, bound: left.bound + right.bound };
  }

  private named(code: Code): Code {
    if (/^[\w$.]+$/.test(code)) return code;
    const name = this.scope.temporary();
    this.guards.add(`(${name} = ${code}, true)`);
    return name;
  }

  private divisor(tree: Tree): Whole {
    const { code, bound } = this.checked(tree);
    if (tree.kind === 'constant' && tree.stored !== 0) return { code, bound };
    const name = this.named(code);
    this.guards.add(`${name} !== 0`);
    return { code: name, bound };
  }

  private checked(tree: Tree): Whole {
    const value = this.unchecked(tree);
    return value.bound <= safe ? value : this.guarded(value.code);
  }

  private guarded(code: Code): Whole {
    const name = this.scope.temporary();
    this.guards.add(`${this.isSafe}(${name} = ${code})`);
    return { code: name, bound: safe };
  }

  private get isSafe(): Code {
    return this.context.constant('Number.isSafeInteger');
  }

  private unchecked(tree: Tree): Whole {
    if (tree.kind === 'constant') return { code: storedCode(tree)!, bound: Math.abs(tree.stored!) };
    if (tree.kind === 'branch') return this.operation(tree);
    const code = this.scope.nameOf(tree);
    if (tree.form === 'whole') return { code, bound: 1e15 };
    this.guards.add(`${this.isSafe}(${code})`);
    return { code, bound: safe };
  }

  private operation(tree: Branch): Whole {
    const { name, parts: [x, y] } = tree;
    const rounding = roundingOf(tree);
    if (rounding) return { code: `Math.${rounding}(${this.ordered(x)})`, bound: storedCode(x) === undefined ? safe : Infinity };
    switch (name) {
      case '+': case '-': {
        const [left, right] = [this.checked(x), this.checked(y)];
        return { code: `(${left.code} ${name} ${right.code})`, bound: left.bound + right.bound };
      }
      case '*': {
        // A factor that is too large makes the product too large, or zero.
        const [left, right] = [this.unchecked(x), this.unchecked(y)];
        return { code: `(${left.code} * ${right.code})`, bound: Math.max(1, left.bound) * Math.max(1, right.bound) };
      }
      case 'square': {
        const factor = this.named(this.unchecked(x).code);
        return { code: `(${factor} * ${factor})`, bound: Infinity };
      }
      case '/':
        return this.guarded(`${this.exact(x)} / ${this.exact(y)}`);
      case '^':
        return this.guarded(`${this.context.support('integerPower')}(${this.exact(x)}, ${this.exact(y)})`);
      case 'negate': case 'ABS': {
        const { code, bound } = name === 'ABS' ? this.checked(x) : this.unchecked(x);
        return { code: name === 'ABS' ? `Math.abs(${code})` : `(0 - ${code})`, bound };
      }
      case 'SGN':
        return { code: `Math.sign(${this.exact(x)})`, bound: 1 };
      case 'MAX': case 'MIN':
        return { code: `Math.${name.toLowerCase()}(${this.exact(x)}, ${this.exact(y)})`, bound: safe };
      case 'MOD':
        return this.modulo(x, y);
      case 'REMAINDER': {
        const [dividend, divisor] = [this.exact(x), this.divisor(y)];
        return { code: `(${dividend} % ${divisor.code})`, bound: divisor.bound };
      }
      case 'BITNOT':
        return { code: `(-1 - ${this.exact(x)})`, bound: Infinity };
      default:
        return { code: `${this.context.support(bitwise[name])}(${this.exact(x)}, ${this.exact(y)})`, bound: Infinity };
    }
  }

  private modulo(x: Tree, y: Tree): Whole {
    const terms = x.kind === 'branch' && x.name === '+' ? x.parts : [x];
    const product = terms.find((term) =>
      term.kind === 'branch' && (term.name === '*' || term.name === 'square')) as Branch | undefined;
    if (!product) {
      const mask = y.kind === 'constant' ? maskFor(y.stored) : undefined;
      if (mask !== undefined) return { code: `(${this.exact(x)} & ${mask})`, bound: mask };
      const [dividend, divisor] = [this.exact(x), this.divisor(y)];
      return { code: `${this.context.support('wholeModulo')}(${dividend}, ${divisor.code})`, bound: divisor.bound };
    }
    // Random number generators and modular powers multiply far beyond 2^53.
    const addend = terms.find((term) => term !== product);
    const operands = [product.parts[0], product.parts.at(-1)!, addend, y].map((part) => (part ? this.exact(part) : '0'));
    return { code: `${this.context.support('productModulo')}(${operands.join(', ')})`, bound: Infinity };
  }
}
