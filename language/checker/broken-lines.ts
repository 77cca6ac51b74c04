import { entries, findStatement } from '../catalogue/catalogue';
import type { Fix, Problem } from '../diagnostic';
import { foreignProblems } from '../messages/problems/foreign';
import { lineProblems } from '../messages/problems/lines';
import { fixTitles } from '../messages/problems/operands';
import type { Span } from '../source/span';
import { absolute, hasTooManyPieces, type Line, maxPieces } from '../syntax/lines';
import { maxLineLength, maxNesting } from '../syntax/parse-node';
import type { StatementOf } from '../syntax/tree';
import type { Findings } from './findings';
import { insertion, replacement } from './fixes';
import { wordsOf } from './half-typed';
import { trueBasicPhrases } from './other-basics';
import { platformBoundPhrases } from './platform-bound';
import { findSimilar } from './similar';

type Broken = StatementOf<'broken'>;
type Explanation = readonly [span: Span, problem: Problem, fix?: Fix];

/** Says why a line does not parse, as exactly as can be told. */
export function explainBrokenLine(findings: Findings, line: Line, broken: Broken): void {
  for (const { key } of wordsOf(line)) findings.doubtful.add(key);
  const explainers = [tooDeep, typographicSpace, strayCharacter, foreignHabit, foreignRelation, foreignPhrase, unknownStatement, missingPiece];
  for (const explain of explainers) {
    const explanation = explain(line, broken);
    if (explanation) return findings.report(...explanation);
  }
  const culprit = line.text.slice(broken.fault.start, broken.fault.end);
  const syntax = syntaxOf(line);
  findings.report(absolute(line, broken.fault), culprit ? lineProblems.unexpected(culprit, syntax) : lineProblems.incomplete(syntax));
}

function tooDeep(line: Line, broken: Broken): Explanation | undefined {
  if (!broken.tooDeep) return undefined;
  const span = absolute(line, { start: broken.start, end: broken.start + 1 });
  if (hasTooManyPieces(line.text)) return [span, lineProblems.tooLarge(maxPieces)];
  return [span, line.text.length > maxLineLength ? lineProblems.endless(maxLineLength) : lineProblems.tooDeep(maxNesting)];
}

const lookAlikes: Readonly<Record<string, string>> = {
  '“': '"', '”': '"', '‘': "'", '’': "'", '、': ',', '。': '.', '−': '-', '–': '-', 'ー': '-', '×': '*', '÷': '/', '・': '/',
  '「': '"', '」': '"', '≦': '<=', '≧': '>=', '≤': '<=', '≥': '>=', '≠': '<>',
};

/** The ASCII that a character typed with an IME, or pasted from a web page, stands for. */
function asciiFor(character: string): string | undefined {
  return /[\uFF01-\uFF5E]/.test(character) ? character.normalize('NFKC') : lookAlikes[character];
}

/** A web page or a word processor has spaces of many widths, which look like the ordinary one. */
function typographicSpace(line: Line): Explanation | undefined {
  const code = line.text.replace(/"[^"]*"?|[!'].*/g, (hidden) => ' '.repeat(hidden.length));
  const start = code.search(/[\u2000-\u200A\u202F\u205F]/);
  if (start < 0) return undefined;
  const span = absolute(line, { start, end: start + 1 });
  return [span, lineProblems.typographicSpace(codePointOf(code[start])), replacement(span, ' ')];
}

function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
}

function strayCharacter(line: Line, { fault }: Broken): Explanation | undefined {
  const culprit = line.text.slice(fault.start, fault.end);
  // A string that is closed by a full-width quote seems not to be closed at all.
  const inString = /^"[^"]*$/.test(culprit) ? culprit.search(/[”“＂]/) : -1;
  return strayCharacterAt(line, fault.start + Math.max(inString, 0));
}

function strayCharacterAt(line: Line, start: number): Explanation | undefined {
  const [character = ''] = line.text.slice(start, start + 2);
  const span = absolute(line, { start, end: start + character.length });
  if (asciiFor(character)) {
    // A word or a number is put right as a whole.
    const typed = /^[０-９Ａ-Ｚａ-ｚ．＄＿]+/.exec(line.text.slice(start))?.[0] ?? character;
    const ascii = [...typed].map(asciiFor).join('');
    const whole = absolute(line, { start, end: start + typed.length });
    return [whole, lineProblems.fullWidth(typed, ascii), replacement(whole, ascii)];
  }
  if (!/[\p{C}\uFFFD]/u.test(character)) return undefined;
  return [span, lineProblems.strangeCharacter(codePointOf(character))];
}

/** A pattern at the start of a statement, and what replaces it. */
const habits: readonly [pattern: RegExp, instead: (match: RegExpExecArray) => string][] = [
  [/^WEND\b/i, () => 'LOOP'],
  [/^WHILE\b/i, () => 'DO WHILE'],
  [/^END(IF|SUB|FUNCTION|SELECT)\b/i, ([, what]) => `END ${what.toUpperCase()}`],
  [/^(ELSE\s+IF|ELIF|ELSIF)\b/i, () => 'ELSEIF'],
  [/^CLS\b/i, () => 'CLEAR'],
  [/^DIM\s+([^\s(,$]+)\$?(\([^)]*\))?\s+AS\s+(\w+)/i, ([, name, bounds = '', type]) =>
    (type.toUpperCase() === 'STRING' ? `DECLARE STRING ${name}$${bounds}` : `DECLARE NUMERIC ${name}${bounds}`)],
];

function foreignHabit(line: Line, { start }: Broken): Explanation | undefined {
  for (const [pattern, instead] of habits) {
    const match = pattern.exec(line.text.slice(start));
    if (!match) continue;
    const span = absolute(line, { start, end: start + match[0].length });
    return [span, lineProblems.foreignHabit(match[0], instead(match)), replacement(span, instead(match))];
  }
  return undefined;
}

/** `!=` starts a comment, so the line seems to end there. */
function foreignRelation(line: Line, { fault }: Broken): Explanation | undefined {
  const from = Math.max(fault.start - 1, 0);
  const match = /^(?:(==)|.?\s*(!=))/.exec(line.text.slice(from, fault.start + 20));
  if (!match) return undefined;
  const [written, instead] = match[1] ? ['==', '='] : ['!=', '<>'];
  const span = absolute(line, { start: from + match[0].length - 2, end: from + match[0].length });
  return [span, lineProblems.foreignHabit(written, instead), replacement(span, instead)];
}

const foreignPhrases = [
  ...trueBasicPhrases.map(([pattern, feature]) => ({ pattern, problem: (written: string) => foreignProblems.trueBasic(written, feature) })),
  ...platformBoundPhrases.map(([pattern, bond]) => ({ pattern, problem: (written: string) => foreignProblems.platformBound(written, bond) })),
];

function foreignPhrase(line: Line, { start, fault }: Broken): Explanation | undefined {
  // Just the words up to the fault count, and none in a string.
  const text = line.text.slice(start, Math.min(fault.end + 20, start + 500)).replace(/"[^"]*"?|!.*/g, (hidden) => ' '.repeat(hidden.length));
  for (const { pattern, problem } of foreignPhrases) {
    const match = pattern.exec(text);
    if (match) return [absolute(line, { start: start + match.index, end: start + match.index + match[0].length }), problem(match[0])];
  }
  return undefined;
}

function unknownStatement(line: Line, { start, fault }: Broken): Explanation | undefined {
  const word = /^\p{L}[\p{L}\d_]*\$?/u.exec(line.text.slice(start))?.[0];
  if (!word || fault.start !== start) return undefined;
  const first = { start, end: start + word.length };
  // An assignment with no LET is known by its `=`, which may be the very thing that is mistyped.
  const stray = /^[^"]*?([＝（）＄])/.exec(line.text.slice(first.end));
  if (stray) return strayCharacterAt(line, first.end + stray[0].length - 1);
  const firstWords = entries.filter(({ kind }) => kind === 'statement').map(({ name }) => name.split(' ')[0]);
  const similar = findSimilar(word.toUpperCase(), [...firstWords, 'NEXT', 'LOOP', 'ELSE', 'ELSEIF', 'CASE', 'EXTERNAL']);
  const span = absolute(line, first);
  return [span, lineProblems.unknownStatement(word, similar), similar ? replacement(span, similar) : undefined];
}

function missingPiece(line: Line, { fault }: Broken): Explanation | undefined {
  const span = absolute(line, fault);
  const culprit = line.text.slice(fault.start, fault.end);
  const texts = line.tokens.filter(({ kind }) => kind !== 'line-number').map(({ start, end }) => line.text.slice(start, end).toUpperCase());
  const count = (text: string): number => texts.filter((token) => token === text).length;
  const afterOperand = /[\w$")]$/.test(texts.at(-1) ?? '') && line.tokens.at(-1)?.kind !== 'keyword';
  if (/^"[^"]*$/.test(culprit)) return [span, lineProblems.unclosedString(), insertion(span.end, '"')];
  if (count('(') > count(')')) {
    const closes = afterOperand && /^(|THEN|TO|STEP|ELSE|;)$/i.test(culprit);
    return closes ? [span, lineProblems.unclosedParenthesis(), insertion(line.offset + (line.tokens.at(-1)?.end ?? 0), ')')] : undefined;
  }
  if (['IF', 'ELSEIF'].includes(texts[0]) && count('THEN') === 0 && afterOperand && /^[A-Z]*$/i.test(culprit)) {
    return [span, lineProblems.missingThen(), insertion(span.start, culprit ? 'THEN ' : ' THEN')];
  }
  if (culprit !== ':') return undefined;
  // After THEN, a new line would change what the condition governs.
  const [gap] = /^:\s*/.exec(line.text.slice(fault.start)) as RegExpExecArray;
  const isLast = fault.start + gap.length === line.text.length;
  const text = isLast ? '' : line.file.lineEnd + ' '.repeat(line.statement?.start ?? 0);
  const fix = { title: isLast ? fixTitles.remove(':') : fixTitles.newLine(), edits: [{ span: { start: span.start, end: span.start + gap.length }, text }] };
  return [span, lineProblems.twoStatements(), isLast || count('THEN') === 0 ? fix : undefined];
}

/** The form of the statement that a line starts with. */
function syntaxOf(line: Line): string | undefined {
  const words = line.tokens.filter(({ kind }) => kind === 'keyword').map(({ start, end }) => line.text.slice(start, end).toUpperCase());
  for (let count = Math.min(words.length, 4); count > 0; count--) {
    const entry = findStatement(words.slice(0, count).join(' '));
    if (entry) return entry.syntax;
  }
  return undefined;
}
