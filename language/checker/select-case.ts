import { structureProblems } from '../messages/problems/structure';
import type { Condition, Expression, Relation } from '../program/expressions';
import type { Variable } from '../program/symbols';
import type * as Syntax from '../syntax/tree';
import type { Checker } from './checker';
import { checkTyped, constantOf, relationOf } from './expressions';

type Constant = number | string;

/** The values that a CASE item accepts. An absent end is unbounded. */
export interface Interval {
  readonly low?: Constant;
  readonly high?: Constant;
  /** Whether the ends themselves are left out. */
  readonly open: boolean;
}

/** The condition under which a CASE line is taken. `taken` gathers what the earlier items accept. */
export function checkCaseItems(checker: Checker, items: readonly Syntax.Expression[], selector: Variable, taken: Interval[]): Condition {
  const left: Expression = { kind: 'variable', variable: selector };
  const compare = (relation: Relation, node: Syntax.Expression): Condition =>
    ({ kind: 'compare', relation, left, right: checkTyped(checker, node, selector.type) });
  const conditions = items.map((item): Condition => {
    checkOverlap(checker, item, taken);
    if (item.kind === 'range') return { kind: 'and', left: compare('>=', item.from), right: compare('<=', item.to) };
    return item.kind === 'case-test' ? compare(relationOf(item.operator), item.value) : compare('=', item);
  });
  return conditions.reduce((either, or): Condition => ({ kind: 'or', left: either, right: or }));
}

function checkOverlap(checker: Checker, item: Syntax.Expression, taken: Interval[]): void {
  const intervals = intervalsOf(item);
  if (!intervals) return checker.report(item, structureProblems.caseNotConstant());
  if (intervals.some((one) => taken.some((other) => !isBelow(one, other) && !isBelow(other, one)))) {
    checker.report(item, structureProblems.caseOverlap());
  }
  taken.push(...intervals);
}

function intervalsOf(item: Syntax.Expression): Interval[] | undefined {
  const constant = (node: Syntax.Expression): Constant | undefined => (node.kind === 'string' ? node.value : constantOf(node));
  if (item.kind === 'range') {
    const [low, high] = [constant(item.from), constant(item.to)];
    if (low === undefined || high === undefined) return undefined;
    return low <= high ? [{ low, high, open: false }] : [];
  }
  const value = constant(item.kind === 'case-test' ? item.value : item);
  if (value === undefined) return undefined;
  const relation = item.kind === 'case-test' ? relationOf(item.operator) : '=';
  if (relation === '=') return [{ low: value, high: value, open: false }];
  const open = !relation.includes('=');
  return [...relation.includes('<') ? [{ high: value, open }] : [], ...relation.includes('>') ? [{ low: value, open }] : []];
}

function isBelow({ high, open }: Interval, above: Interval): boolean {
  return high !== undefined && above.low !== undefined && (high < above.low || (high === above.low && (open || above.open)));
}
