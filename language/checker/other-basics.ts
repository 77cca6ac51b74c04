import { findFunction } from '../catalogue/catalogue';
import type { FunctionEntry } from '../catalogue/entry';
import { foreignProblems, type TrueBasicFeature } from '../messages/problems/foreign';
import { lineProblems } from '../messages/problems/lines';
import { operandProblems } from '../messages/problems/operands';
import type { Condition, Expression } from '../program/expressions';
import { absolute, type Line } from '../syntax/lines';
import type { ArgumentList, Name, Expression as Operand } from '../syntax/tree';
import { checkBuiltinFunction } from './builtins';
import type { Checker } from './checker';
import { checkNumber, faulty } from './expressions';
import type { Findings } from './findings';
import { replacement } from './fixes';

/** Functions of other BASICs, by their names and numbers of arguments, and what to write for them. */
const functions = new Map<string, (...operands: string[]) => string>([
  ['ASC 1', (text) => `ORD(LEFT$(${text},1))`],
  ['INSTR 2', (text, wanted) => `POS(${text},${wanted})`],
  ['INSTR 3', (from, text, wanted) => `POS(${text},${wanted},${from})`],
  ['ATAN 1', (number) => `ATN(${number})`],
  ['ATAN2 2', (y, x) => `ANGLE(${x},${y})`],
  ['LN 1', (number) => `LOG(${number})`],
  ['FLOOR 1', (number) => `INT(${number})`],
  ['FIX 1', (number) => `IP(${number})`],
  ['SPACE$ 1', (count) => `REPEAT$(" ",${count})`],
  ['HEX$ 1', (number) => `BSTR$(${number},16)`],
]);

/** Says whether an undeclared name was such a function. */
export function reportForeignFunction(checker: Checker, name: Name, list: ArgumentList): boolean {
  const instead = functions.get(`${name.key} ${list.items.length}`)?.(...list.items.map((item) => checker.textOf(item)));
  const call = { start: name.start, end: list.end };
  if (instead) checker.report(call, lineProblems.foreignHabit(name.text, instead), replacement(checker.span(call), instead));
  return instead !== undefined;
}

/** What lines that do not parse may hold. */
export const trueBasicPhrases: readonly (readonly [pattern: RegExp, feature: TrueBasicFeature])[] = [
  [/^LIBRARY\b/i, 'library'],
  [/^(SET|ASK)\s+CURSOR\b/i, 'cursor'],
  [/^BOX\s+(LINES|AREA|CIRCLE|DISK|ELLIPSE|CLEAR|KEEP|SHOW)\b/i, 'box'],
  [/^SET\s+(MODE|BACK|BACKGROUND)\b|(?<=^OPEN\b[^:]*:\s*)SCREEN\b/i, 'screen'],
];

/** True BASIC's `[from:to]` after a value that is no variable. */
export function checkBrackets(checker: Checker, text: Expression, brackets: ArgumentList): Expression {
  const [slice] = brackets.items;
  checker.report(brackets, foreignProblems.trueBasicAddition(checker.textOf(brackets)));
  if (slice.kind !== 'slice') return faulty;
  const values = [text, checkNumber(checker, slice.from), checkNumber(checker, slice.to)];
  const entry = findFunction('SUBSTR$') as FunctionEntry;
  return { kind: 'library', entry, form: entry.forms[0], arguments: values.map((value) => ({ kind: 'values', values: [value] })) };
}

export function bracketsOf(checker: Checker, lists: readonly ArgumentList[]): ArgumentList | undefined {
  const last = lists.at(-1);
  return last && checker.line.text[last.start] === '[' ? last : undefined;
}

/** `END #n`, `MORE #n`, `END DATA`, `MORE DATA` or `KEY INPUT`. */
export function checkStateTest(checker: Checker, node: Extract<Operand, { kind: 'state-test' }>): Condition {
  const list = node.channel && { start: node.channel.start, end: node.end, items: [node.channel] };
  const left = checkBuiltinFunction(checker, node.name, findFunction(node.name.key) as FunctionEntry, list);
  return { kind: 'compare', relation: '<>', left, right: { kind: 'number', text: '0' } };
}

/** What the standard has for a keyword of True BASIC, given the keyword before it. */
function standardKeyword({ statement }: Line, before: string, word: string): string | undefined {
  if (word === 'DEF') return before === 'END' || before === 'EXIT' || statement?.kind === 'procedure' ? 'FUNCTION' : undefined;
  if (word === 'ERROR') return before === 'WHEN' ? 'EXCEPTION' : undefined;
  if (word === 'TEXT') return before.startsWith('ORG') ? 'SEQUENTIAL' : undefined;
  return word === 'ORG' ? 'ORGANIZATION' : undefined;
}

/** Reports the keywords of True BASIC that the syntax tree takes for the standard's. */
export function checkTrueBasicKeywords(findings: Findings, line: Line): void {
  if (!/DEF|ERROR|ORG|CREATE/i.test(line.text)) return;
  let before = '';
  for (const token of line.tokens.filter(({ kind }) => kind === 'keyword')) {
    const [span, word] = [absolute(line, token), line.text.slice(token.start, token.end).toUpperCase()];
    const standard = standardKeyword(line, before, word);
    if (standard) findings.report(span, operandProblems.spelling(standard), replacement(span, standard));
    if (word === 'CREATE') findings.report(span, foreignProblems.trueBasicAddition(word));
    before = word;
  }
}
