import { structureProblems } from '../messages/problems/structure';
import type { Expression } from '../program/expressions';
import type { Jump, Statement } from '../program/statements';
import type { Span } from '../source/span';
import type { Line } from '../syntax/lines';
import type * as Syntax from '../syntax/tree';
import type { Checker } from './checker';
import { checkString, faulty } from './expressions';
import type { Findings } from './findings';
import type { NumberedLine, PendingJump, Region } from './scopes';

/** Makes the current line, if it has a number, a target for jumps from the current region. */
export function placeLabel(checker: Checker, statements: Statement[]): void {
  const { number } = checker.line;
  const target = number && checker.scope.lines.get(number.value);
  if (!number || target?.line !== checker.line) return;
  target.region = checker.region;
  statements.push({ kind: 'label', label: target.label });
}

function findLine(checker: Checker, node: Span, number: number): NumberedLine | undefined {
  const target = checker.scope.lines.get(number);
  if (target) checker.note(node, target.label, 'read');
  else checker.report(node, structureProblems.noSuchLine(number));
  return target;
}

/** A number that is compared with EXLINE must follow its line when the program is renumbered. */
export function noteLineMention(checker: Checker, node: Syntax.Expression): void {
  const target = node.kind === 'number' ? checker.scope.lines.get(Number(node.text)) : undefined;
  if (target) checker.note(node, target.label, 'read');
}

export function checkJump(checker: Checker, node: Syntax.LineNumber, gosub: boolean, whole: Span = node): Jump {
  const to = findLine(checker, node, node.value);
  if (to) checker.scope.jumps.push({ span: checker.span(node), from: checker.region, to, returns: gosub });
  return { kind: gosub ? 'gosub' : 'goto', span: checker.span(whole), label: to?.label ?? { number: node.value } };
}

export function checkLoopExit(checker: Checker, node: Span, what: string): Jump | undefined {
  const label = checker.enclosing(({ kind }) => kind === what.toLowerCase())?.exit;
  if (!label) checker.report(node, structureProblems.outside(`EXIT ${what}`, what));
  return label && { kind: 'goto', span: checker.span(node), label };
}

/** Once a unit is read, every line has its region. A jump may leave regions, but enter none. */
export function checkJumpTargets(findings: Findings, jumps: readonly PendingJump[]): void {
  for (const { span, from, to, returns } of jumps) {
    const left: Region['kind'][] = [];
    let region: Region | undefined = from;
    for (; region && region !== to.region; region = region.parent) left.push(region.kind);
    const { number } = to.label;
    if (to.line.statement?.kind === 'broken') continue;
    if (!region) findings.report(span, structureProblems.jumpIntoBlock(number));
    else if (left.includes('routine') || (returns && left.includes('handler'))) findings.report(span, structureProblems.jumpOutOfProcedure(number));
    else if (left.includes('handler')) findings.report(span, structureProblems.jumpOutOfHandler());
  }
}

/** A format: a string, or the number of an IMAGE line. */
export function checkFormat(checker: Checker, node: Syntax.Expression): Expression {
  return checkTextOrLine(checker, node, 'IMAGE', ({ statement }) => (statement?.kind === 'image' ? statement.text : undefined));
}

/** A string, or the number of a line that starts with `keyword` and holds the text. */
export function checkTextOrLine(checker: Checker, node: Syntax.Expression, keyword: string, textOf: (line: Line) => string | undefined): Expression {
  if (node.kind !== 'number' || !/^\d+$/.test(node.text)) return checkString(checker, node);
  const target = findLine(checker, node, Number(node.text));
  const value = target && textOf(target.line);
  if (value !== undefined) return { kind: 'string', value };
  if (target && target.line.statement?.kind !== 'broken') checker.report(node, structureProblems.wrongLine(target.label.number, keyword));
  return faulty;
}

export function checkRestore(checker: Checker, command: Syntax.Command): Statement {
  const [node] = command.items;
  const target = node?.kind === 'line-number' ? findLine(checker, node, node.value) : undefined;
  if (target && target.dataIndex === undefined && target.line.statement?.kind !== 'broken') checker.report(node, structureProblems.wrongLine(target.label.number, 'DATA'));
  return { kind: 'restore', span: checker.span(command), index: target?.dataIndex ?? 0 };
}
