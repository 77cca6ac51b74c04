import { structureProblems } from '../../messages/problems/structure';
import type { Expression } from '../../program/expressions';
import type { PortArm } from '../../program/real-time';
import type { Statement } from '../../program/statements';
import type { Label } from '../../program/symbols';
import type { Structure } from '../../syntax/blocks';
import { contentSpan } from '../../syntax/lines';
import type * as Syntax from '../../syntax/tree';
import type { Checker } from '../checker';
import { checkNumber } from '../expressions';
import { checkBeforeFirstCase, checkBlocks, checkPart, visitFrameLine } from '../structures';
import { checkPort } from './ports';
import { requireSections } from './sections';

export function checkSeize(checker: Checker, { parts: [part], closing }: Structure, node: Syntax.StatementOf<'seize'>, into: Statement[]): void {
  requireSections(checker, node, 'SEIZE');
  const places = node.items.flatMap((item) => checkPort(checker, item, 'SEIZE') ?? []);
  const timeout = node.timeout && checkNumber(checker, node.timeout);
  const exit: Label = { number: 0 };
  checker.within({ kind: 'seize', exit }, () => {
    const body = checkBlocks(checker, part.body);
    visitFrameLine(checker, closing, body);
    into.push({ kind: 'seize', span: contentSpan(part.head), places, timeout, body, endSpan: contentSpan(closing ?? part.head) });
  });
  into.push({ kind: 'label', label: exit });
}

export function checkPortSelect(checker: Checker, { parts: [first, ...cases], closing }: Structure, node: Syntax.Statement, into: Statement[]): void {
  requireSections(checker, node, 'SELECT ON PORT');
  if (cases.length === 0) checker.report(node, structureProblems.needsPart('SELECT ON PORT', 'CASE'));
  checkBeforeFirstCase(checker, first);
  const arms: PortArm[] = [];
  let timeout: Expression | undefined;
  let otherwise: Statement[] = [];
  for (const part of cases) {
    const head = visitFrameLine(checker, part.head);
    if (head?.kind !== 'port-case') {
      if (head?.kind === 'case') checker.report(head, structureProblems.needsPart('SELECT ON PORT', 'CASE SEND | RECEIVE | EVENT | TIMEOUT'));
      checkPart(checker, part);
    } else if (head.verb === 'TIMEOUT') {
      if (timeout) checker.report(head, structureProblems.afterLastPart('CASE TIMEOUT', 'CASE TIMEOUT'));
      timeout = checkNumber(checker, head.operand);
      otherwise = checkPart(checker, part);
    } else {
      const place = checkPort(checker, head.operand, head.verb);
      const body = checkPart(checker, part);
      if (place) arms.push({ verb: head.verb, place, body });
    }
  }
  into.push({ kind: 'port-select', span: contentSpan(first.head), arms, timeout, otherwise });
  visitFrameLine(checker, closing, into);
}
