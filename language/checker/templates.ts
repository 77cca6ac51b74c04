import { operandProblems } from '../messages/problems/operands';
import type { Expression } from '../program/expressions';
import { parseTemplate, templateLimit } from '../program/template';
import type { Line } from '../syntax/lines';
import type * as Syntax from '../syntax/tree';
import type { Checker } from './checker';
import { checkTextOrLine } from './jumps';

/** What follows `TEMPLATE:`, without comments and continuations. */
function templateOf({ statement, tokens, text }: Line): string | undefined {
  if (statement?.kind !== 'command' || statement.name !== 'TEMPLATE') return undefined;
  const own = tokens.filter(({ start, kind }) => start >= (statement.divider?.end ?? 0) && kind !== 'comment' && kind !== 'continuation');
  return own.map(({ start, end }) => text.slice(start, end)).join(' ');
}

export function checkTemplateLine(checker: Checker, command: Syntax.Command): undefined {
  if (!parseTemplate(templateOf(checker.line) ?? '')) checker.report(command, operandProblems.badTemplate(templateLimit));
}

/** What follows WITH: a string, or the number of a TEMPLATE line. */
export function checkTemplateOperand(checker: Checker, node: Syntax.Expression): Expression {
  return checkTextOrLine(checker, node, 'TEMPLATE', templateOf);
}
