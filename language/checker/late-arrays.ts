import { isStrict } from '../dialect';
import { foreignProblems } from '../messages/problems/foreign';
import type { ArrayVariable } from '../program/symbols';
import { forEachLine } from '../syntax/blocks';
import type { Line } from '../syntax/lines';
import type { Declarator, Name, StatementOf } from '../syntax/tree';
import type { Checker } from './checker';
import { checkDeclaration } from './declarations';
import type { UnitScope } from './scopes';

type Dimensioning = readonly [line: Line, node: StatementOf<'declare'>, item: Declarator];

const indexes = new WeakMap<UnitScope, Map<string, Dimensioning>>();

/** The first DIM of each name in a unit. */
function dimensioningsOf(scope: UnitScope): Map<string, Dimensioning> {
  const index = indexes.get(scope) ?? new Map<string, Dimensioning>();
  if (indexes.has(scope)) return index;
  indexes.set(scope, index);
  forEachLine(scope.definition.body, (line) => {
    const node = line.statement;
    if (node?.kind !== 'declare' || node.keywords !== 'DIM') return;
    for (const item of node.items) if (item.kind === 'declarator' && !index.has(item.name.key)) index.set(item.name.key, [line, node, item]);
  });
  return index;
}

/** Declares an array that is used above its DIM, if the dialect allows that and the bounds need no computing. */
export function declareLateArray(checker: Checker, name: Name): ArrayVariable | undefined {
  if (isStrict(checker.dialect)) return undefined;
  const found = dimensioningsOf(checker.scope).get(name.key);
  if (!found) return undefined;
  const [line, node, item] = found;
  const here = checker.line;
  const hasConstantBounds = item.list && /^(?:[-+]?\d+\b|TO\b|[(),\s])+$/i.test(line.text.slice(item.list.start, item.list.end));
  if (line.offset <= here.offset || !hasConstantBounds) return undefined;
  checker.line = line;
  checkDeclaration(checker, { ...node, items: [item] });
  checker.line = here;
  checker.report(name, foreignProblems.usedAboveDim(name.text));
  const array = checker.scope.values.get(name.key);
  return array?.kind === 'array' ? array : undefined;
}
