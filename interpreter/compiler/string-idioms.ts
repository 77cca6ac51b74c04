import type { Expression } from '../../language/program/expressions';
import type { Assignment } from '../../language/program/statements';
import type { Variable } from '../../language/program/symbols';
import type { Node } from '../../language/program/walk';

/** The parts of `LET s$ = s$ & a$ & b$`. */
export function appendingOf({ targets, value }: Assignment): { variable: Variable; more: Expression } | undefined {
  const [target] = targets;
  if (targets.length !== 1 || target.kind !== 'variable') return undefined;
  const parts: Expression[] = [];
  let first = value;
  for (; first.kind === 'concatenate'; first = first.left) parts.push(first.right);
  if (parts.length === 0 || first.kind !== 'variable' || first.variable !== target.variable) return undefined;
  return { variable: target.variable, more: parts.reduceRight((left, right) => ({ kind: 'concatenate', left, right })) };
}

/** The argument of LEN. */
export function measuredBy(node: Node): Expression | undefined {
  const argument = node.kind === 'library' && node.entry.name === 'LEN' ? node.arguments[0] : undefined;
  return argument?.kind === 'values' ? argument.values[0] : undefined;
}
