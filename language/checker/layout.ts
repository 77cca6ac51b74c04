import type { Fix } from '../diagnostic';
import { lineProblems } from '../messages/problems/lines';
import { startsUnit } from '../syntax/blocks';
import { absolute, type Line } from '../syntax/lines';
import { maxLineLength as longestParsed } from '../syntax/parse-node';
import type { Token } from '../syntax/tree';
import { explainBrokenLine } from './broken-lines';
import type { Findings } from './findings';
import { insertion, removal, replacement } from './fixes';
import { checkTrueBasicKeywords } from './other-basics';

const maxNameLength = 31;

/** Checks the text of one file: line numbers, lengths, characters and spaces. */
export function checkLayout(findings: Findings, lines: readonly Line[]): void {
  let previous = -1;
  for (const line of lines) {
    if (line.number) {
      const { value } = line.number;
      const problem = startsUnit(line) ? lineProblems.unitNumbersRestart : lineProblems.numberOutOfOrder;
      if (value <= previous) findings.report(absolute(line, line.number), problem(value, previous));
      previous = value;
    }
    if (line.statement?.kind === 'broken') explainBrokenLine(findings, line, line.statement);
    else checkTokens(findings, line);
  }
  const last = lines.findLastIndex(({ text }) => text.trim() !== '');
  for (const line of lines.slice(0, last + 1)) if (line.text.length <= longestParsed) checkStandardLayout(findings, line);
}

function checkTokens(findings: Findings, line: Line): void {
  checkTrueBasicKeywords(findings, line);
  let before: Token | undefined;
  const hasWideSpace = /[\u00A0\u3000]/.test(line.text);
  for (const token of line.tokens) {
    if (hasWideSpace) checkGap(findings, line, before?.end ?? 0, token.start);
    if (before?.end === token.start) checkTouching(findings, line, before, token);
    if (token.kind === 'line-number') checkLineNumber(findings, line, token);
    if (token.kind === 'name' && token.end - token.start > maxNameLength) {
      findings.report(absolute(line, token), lineProblems.longName(maxNameLength));
    }
    if (token.kind === 'comment' && line.text[token.start] === "'") {
      const span = absolute(line, { start: token.start, end: token.start + 1 });
      findings.report(span, lineProblems.apostropheComment(), replacement(span, '!'));
    }
    before = token;
  }
}

function checkGap(findings: Findings, line: Line, start: number, end: number): void {
  if (!/[\u00A0\u3000]/.test(line.text.slice(start, end))) return;
  const span = absolute(line, { start, end });
  findings.report(span, lineProblems.wideSpace(), replacement(span, ' '.repeat(end - start)));
}

function checkTouching(findings: Findings, line: Line, left: Token, right: Token): void {
  const keyword = [left, right].find(({ kind }) => kind === 'keyword' || kind === 'remark');
  if (!keyword || !/^[\w$]{2}/.test(line.text.slice(left.end - 1, right.start + 1))) return;
  const word = keyword.kind === 'remark' ? 'REM' : line.text.slice(keyword.start, keyword.end).toUpperCase();
  findings.report(absolute(line, keyword), lineProblems.touchingKeyword(word), insertion(line.offset + right.start, ' '));
}

function checkLineNumber(findings: Findings, line: Line, token: Token): void {
  const { maxLineNumber } = findings.dialect;
  const digits = line.text.slice(token.start, token.end);
  if (Number(digits) < 1 || Number(digits) > maxLineNumber || digits.length > String(maxLineNumber).length) {
    findings.report(absolute(line, token), lineProblems.numberOutOfRange(maxLineNumber));
  }
}

function checkStandardLayout(findings: Findings, line: Line): void {
  const whole = { start: 0, end: line.text.length };
  if (!line.number) {
    findings.report(absolute(line, line.tokens[0] ?? whole), lineProblems.missingNumber());
  } else if (line.number.start > 0) {
    const indent = absolute(line, { start: 0, end: line.number.start });
    findings.report(indent, lineProblems.indentedNumber(), removal(indent, ' '));
  } else if (!line.statement && line.tokens.length === 1) {
    findings.report(absolute(line, whole), lineProblems.emptyLine(), insertion(line.offset + line.number.end, ' !'));
  }

  const { maxLineLength } = findings.dialect;
  for (const { index, 0: physical } of line.text.length > maxLineLength ? line.text.matchAll(/[^\r\n]+/g) : []) {
    const characters = physical.length > maxLineLength ? [...physical] : [];
    if (characters.length <= maxLineLength) continue;
    const excess = { start: index + characters.slice(0, maxLineLength).join('').length, end: index + physical.length };
    findings.report(absolute(line, excess), lineProblems.tooLong(characters.length, maxLineLength), () => continuation(line, index, excess.start));
  }

  if (!/[^ -~]/.test(line.text)) return;
  for (const token of line.tokens) {
    if (token.kind === 'name' && !/^[\w.$]+$/.test(line.text.slice(token.start, token.end))) {
      findings.report(absolute(line, token), lineProblems.nonAsciiName());
    }
  }
  // An implementation may add characters of its own to strings and remarks, and this one adds all. A tab is not a space.
  for (const { index } of line.text.matchAll(/\t/g)) {
    if (line.tokens.some(({ start, end }) => start <= index && index < end)) continue;
    const span = absolute(line, { start: index, end: index + 1 });
    findings.report(span, lineProblems.outsideCharacterSet('TAB'), replacement(span, ' '));
    break;
  }
}

/** Breaks a physical line, which starts at `start`, before the last token that leaves room for the `&`. */
function continuation(line: Line, start: number, limit: number): Fix | undefined {
  const breakable = line.tokens.filter((token) => token.start > start + 20 && token.start <= limit - 2 && token.kind !== 'continuation');
  const token = breakable.findLast(({ kind }) => kind !== 'comment' && kind !== 'remark' && line.statement?.kind !== 'image');
  const beyond = line.tokens.find(({ end }) => end > limit);
  return token && beyond?.kind !== 'comment' ? insertion(line.offset + token.start, ` &${line.file.lineEnd}& `) : undefined;
}
