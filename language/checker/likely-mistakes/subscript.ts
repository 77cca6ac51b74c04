import { mistakeProblems } from '../../messages/problems/mistakes';
import type { ArrayVariable } from '../../program/symbols';
import type { ArgumentList } from '../../syntax/tree';
import type { Checker } from '../checker';
import { constantOf } from '../expressions';
import type { ProgramScope } from '../scopes';

/** Inside WHEN, a subscript may be wrong on purpose. */
export function noteSubscripts(checker: Checker, array: ArrayVariable, { items }: ArgumentList): void {
  array.bounds?.forEach(({ lower, upper }, axis) => {
    const value = Math.floor((constantOf(items[axis]) ?? lower) + 0.5);
    if ((value >= lower && value <= Math.max(lower, upper)) || checker.enclosing(({ kind }) => kind === 'when')) return;
    checker.program.suspicions.subscripts.push({ span: checker.span(items[axis]), array, axis, value });
  });
}

export function checkSubscripts({ findings, suspicions: { subscripts, reshaped } }: ProgramScope): void {
  for (const { span, array, axis, value } of subscripts) {
    const range = array.bounds?.[axis];
    if (range && !reshaped.has(array)) findings.report(span, mistakeProblems.subscriptOutside(value, array.name, range.lower, range.upper));
  }
}
