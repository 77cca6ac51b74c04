import { statementName } from '../../catalogue/statement-name';
import type { Problem } from '../../diagnostic';
import { realTimeProblems } from '../../messages/problems/real-time';
import type { Span } from '../../source/span';
import { firstLineOf, isStructure, type Outline } from '../../syntax/blocks';
import { contentSpan } from '../../syntax/lines';
import { keyOf } from '../../syntax/parse-node';
import type { Count, Statement } from '../../syntax/tree';
import type { Checker } from '../checker';
import type { ProgramScope } from '../scopes';

const maxUrgency = 1_000_000;

export function hasSections({ rest }: Outline): boolean {
  return rest.some((block) => isStructure(block) && block.type === 'PARACT');
}

export function requireSections(checker: Checker, node: Span, word: string): void {
  if (!checker.program.isRealTime) checker.report(node, realTimeProblems.needsSection(word));
}

export function checkCount(checker: Checker, count: Count, lowest: number, highest: number): number {
  const value = /^\d+$/.test(count.text) ? Number(count.text) : NaN;
  if (value >= lowest && value <= highest) return value;
  checker.report(count, realTimeProblems.needsInteger(lowest, highest));
  return lowest;
}

export function checkUrgency(checker: Checker, head: Statement): void {
  if (head.kind === 'paract' && head.urgency) checker.routine.urgency = checkCount(checker, head.urgency, 0, maxUrgency);
}

function mayPrecedeSections(node: Statement | undefined): boolean {
  if (node?.kind === 'declare') return node.keywords.startsWith('PUBLIC');
  return !node || ['remark', 'broken', 'program', 'option', 'structure', 'port'].includes(node.kind);
}

export function problemBetweenSections(node: Statement): Problem {
  if (node.kind === 'structure' || node.kind === 'port') return realTimeProblems.lateDeclaration(statementName(node));
  return node.kind === 'end' ? realTimeProblems.surplusEnd() : realTimeProblems.outsideSection();
}

/** The rules for a real-time program as a whole. They come last, when every START has been seen. */
export function checkSections({ findings, units }: ProgramScope, { main, end }: Outline): void {
  for (const line of main.map(firstLineOf)) {
    if (!mayPrecedeSections(line.statement)) findings.report(contentSpan(line), realTimeProblems.outsideSection());
  }
  if (end) findings.report(contentSpan(end), realTimeProblems.surplusEnd());
  const mentioned = new Set(findings.occurrences.flatMap(({ referent, role }) => (role === 'read' ? [referent] : [])));
  const sections = units.map(({ definition }) => definition.routine).filter(({ kind }) => kind === 'paract');
  for (const section of sections.slice(1)) {
    const { name, span } = section;
    if (name !== '' && !mentioned.has(section) && !findings.doubtful.has(keyOf(name))) findings.report(span, realTimeProblems.neverStarted(name));
  }
}
