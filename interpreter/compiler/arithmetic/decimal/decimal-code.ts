import type { Expression, Relation } from '../../../../language/program/expressions';
import { exactDecimal } from '../../../numbers/decimal/calculator';
import { fromDecimal } from '../../../numbers/decimal/stored';
import { numberCode } from '../../javascript';
import { calculatorCode, javaScriptRelations } from '../linking';
import type { Code, NumericCode, NumericContext } from '../numeric-code';
import { kernelCall, wholeOrKernel, wideCode } from './kernel';
import { branch, plusHalf, storedCode, type Tree } from './tree';
import { TreeBuilder } from './tree-builder';
import { mayBeOrdered, mayBeWhole, type Scope, WholeAttempt } from './whole';

/** DECIMAL's fast path. Whole numbers are computed in line; the rest goes to a kernel, and from there to its `Formula`. */
export class DecimalCode implements NumericCode {
  readonly storesDoubles = true;
  readonly zero = '0';
  private readonly scope: Scope;

  constructor(private readonly context: NumericContext) {
    this.scope = { temporary: () => context.temporary(), nameOf: ({ code }) => code };
  }

  stored(expression: Expression): Code {
    return this.compile([expression], (tree) => {
      const { context, scope } = this;
      const rounded = tree.kind === 'constant' ? fromDecimal(exactDecimal.exact(tree.value)) : NaN;
      if (Math.abs(rounded) <= exactDecimal.maxnum) return numberCode(rounded);
      if (tree.kind === 'leaf' && tree.form === 'wide') {
        return `(typeof ${tree.code} === 'number' ? ${tree.code} : ${kernelCall(context, scope, tree, 'stored')})`;
      }
      if (tree.kind === 'leaf' && tree.form === 'random') {
        const quick = context.temporary();
        return `((${quick} = ${context.support('storedRandom')}(${tree.code})) === ${quick} ? ${quick} : ${kernelCall(context, scope, tree, 'stored')})`;
      }
      return storedCode(tree) ?? wholeOrKernel(context, scope, tree, 'stored');
    });
  }

  printed(expression: Expression): Code {
    return this.stored(expression);
  }

  result(expression: Expression): Code {
    return this.compile([expression], (tree) => wideCode(this.context, this.scope, tree));
  }

  unrounded(expression: Expression): Code {
    return this.result(expression);
  }

  integer(expression: Expression): Code {
    return this.compile([expression], (tree) => {
      const { context, scope } = this;
      const stored = storedCode(tree);
      if (tree.kind === 'constant' && stored !== undefined) return numberCode(Math.round(tree.stored!));
      if (stored !== undefined) return tree.kind === 'leaf' && tree.form === 'whole' ? stored : `Math.round(${stored})`;
      const rounded = (): Code =>
        `${calculatorCode(context)}.toReal(${kernelCall(context, scope, branch('floor', plusHalf(tree)), 'wide')})`;
      if (!mayBeWhole(tree)) return rounded();
      const attempt = new WholeAttempt(context, scope);
      return attempt.orElse(attempt.exact(tree), rounded);
    });
  }

  real(expression: Expression): Code {
    return this.compile([expression], (tree) => storedCode(tree) ?? wholeOrKernel(this.context, this.scope, tree, 'real'));
  }

  compare(relation: Relation, left: Expression, right: Expression): Code {
    const operator = javaScriptRelations[relation];
    return this.compile([left, right], (x, y) => {
      if (storedCode(x) !== undefined && storedCode(y) !== undefined) return `(${storedCode(x)} ${operator} ${storedCode(y)})`;
      const estimated = (): Code => `(${kernelCall(this.context, this.scope, branch('compare', x, y), 'sign')} ${operator} 0)`;
      // One side must be whole. It had better be the side that gains less from being allowed not to be.
      const [whole, other] = mayBeWhole(y) && (!mayBeWhole(x) || orderingGain(y) <= orderingGain(x)) ? [y, x] : [x, y];
      if (!mayBeWhole(whole) || !mayBeOrdered(other)) return estimated();
      const attempt = new WholeAttempt(this.context, this.scope);
      const [first, second] = [x, y].map((side) => (side === whole ? attempt.exact(side) : attempt.ordered(side)));
      return attempt.orElse(`(${first} ${operator} ${second})`, estimated);
    });
  }

  private compile(expressions: readonly Expression[], write: (...trees: Tree[]) => Code): Code {
    const builder = new TreeBuilder(this.context, this.scope, expressions);
    return builder.finish(write(...expressions.map((expression) => builder.build(expression))));
  }
}

function orderingGain(tree: Tree): number {
  if (tree.kind === 'branch') return tree.name === '/' ? 2 : 0;
  return tree.kind === 'leaf' && tree.form === 'stored' ? 1 : 0;
}
