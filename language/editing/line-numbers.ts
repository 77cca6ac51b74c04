import type { Analysis } from '../analyze';
import { isLineLabel, type Occurrence } from '../checker/referents';
import type { Edit } from '../diagnostic';
import { lineNumberLimit } from '../dialect';
import { editingMessages } from '../messages/editing';
import type { Text } from '../messages/text';
import { absolute, type Line } from '../syntax/lines';
import { inSegment, type Segment, wholeProgram } from './listing';

export interface Numbering {
  readonly start?: number;
  readonly step?: number;
  /** Whether lines without a number stay so. */
  readonly justNumbered?: boolean;
  /** The lines to renumber, if not all. They must stay between their neighbours. */
  readonly segment?: Segment;
}

/** Why nothing was changed. */
export interface Refusal {
  readonly line: number;
  readonly reason: Text;
}

/** Numbers the lines afresh, and makes every reference follow its line. Empty lines get no number. */
export function renumber(analysis: Analysis, numbering: Numbering = {}): Edit[] | Refusal {
  const { start = 100, step = 10, justNumbered = false, segment = wholeProgram } = numbering;
  const refusal = obstacle(analysis);
  if (refusal) return refusal;
  const lines = analysis.lines.filter(({ number, tokens }) => (number ? inSegment(number.value, segment) : !justNumbered && tokens.length > 0));
  const last = start + step * (lines.length - 1);
  const limit = lineNumberLimit(analysis.dialect);
  if (last > limit) return { line: lines[lines.length - 1].index + 1, reason: editingMessages.numbersRunOut(last, limit) };
  const overtaken = analysis.lines.find(({ number }) =>
    number && (number.value < segment.from ? number.value >= start : number.value > segment.to && number.value <= last));
  if (overtaken) return { line: overtaken.index + 1, reason: editingMessages.overtaken(start, last) };

  const numbers = new Map(lines.map((line, index) => [line, String(start + step * index)]));
  const byOffset = new Map(lines.flatMap((line) => (line.number ? [[line.offset + line.number.start, line]] : [])));
  const mentions = labelMentions(analysis);
  const renamed = new Map(mentions.flatMap(({ role, start: offset, referent }) =>
    (role === 'definition' ? [[referent, numbers.get(byOffset.get(offset) as Line)]] : [])));
  return [
    ...[...numbers].map(([line, number]): Edit =>
      ({ span: absolute(line, { start: 0, end: line.number?.end ?? 0 }), text: line.number ? number : `${number} ` })),
    ...mentions.flatMap((span): Edit[] => {
      const text = renamed.get(span.referent);
      return span.role === 'read' && text !== undefined ? [{ span, text }] : [];
    }),
  ];
}

/** Removes the numbers that nothing refers to. */
export function removeLineNumbers(analysis: Analysis): Edit[] | Refusal {
  const refusal = obstacle(analysis);
  if (refusal) return refusal;
  const mentions = labelMentions(analysis);
  const needed = new Set(mentions.filter(({ role }) => role === 'read').map(({ referent }) => referent));
  const kept = new Set(mentions.filter(({ role, referent }) => role === 'definition' && needed.has(referent)).map(({ start }) => start));
  return analysis.lines.flatMap((line): Edit[] => {
    const { number, text, offset, statement } = line;
    if (!number || kept.has(offset + number.start) || statement?.kind === 'image') return [];
    return [{ span: absolute(line, { start: 0, end: number.end + (text[number.end] === ' ' ? 1 : 0) }), text: '' }];
  });
}

function labelMentions({ occurrences, sources: { files: [file] } }: Analysis): Occurrence[] {
  return occurrences.filter(({ start, referent }) => start <= file.end && isLineLabel(referent));
}

/** A reference that is not resolved could be left behind, or be captured by another line. */
function obstacle(analysis: Analysis): Refusal | undefined {
  const resolved = new Set(labelMentions(analysis).map(({ start }) => start));
  for (const line of analysis.lines) {
    const at = line.index + 1;
    const { statement, tokens, text, offset } = line;
    if (statement?.kind === 'broken' && /\d/.test(text.slice(statement.start))) return { line: at, reason: editingMessages.brokenLine() };
    const stray = tokens.find((token, index) => {
      const followsKeyword = tokens[index - 1]?.kind === 'keyword' && /^(USING|WITH)$/i.test(text.slice(tokens[index - 1].start, tokens[index - 1].end));
      return (token.kind === 'line-number' || (token.kind === 'number' && followsKeyword)) && !resolved.has(offset + token.start);
    });
    if (!stray) continue;
    const number = Number(text.slice(stray.start, stray.end));
    return { line: at, reason: stray.start === line.number?.start ? editingMessages.unusableNumber(number) : editingMessages.missingTarget(number) };
  }
  return undefined;
}
