import type { FormattingOptions, Position, Range, TextEdit } from 'vscode-languageserver';
import { isLineLabel } from '../../language/checker/referents';
import { formatEdits, Layout } from '../../language/editing/format';
import { absolute, type Line } from '../../language/syntax/lines';
import type { Document } from '../document';

export function format(document: Document, { tabSize }: FormattingOptions, range?: Range): TextEdit[] {
  return formatEdits(document.analysis, range && document.linesIn(range), tabSize).map((edit) => document.textEdit(edit));
}

/** After Enter: tidies the line that was left, and gives the new one its indentation and, in a numbered program, its number. */
export function formatOnEnter(document: Document, position: Position, { tabSize }: FormattingOptions): TextEdit[] {
  const { analysis } = document;
  const line = document.lineAt(document.offsetAt(position));
  const index = analysis.lines.indexOf(line);
  const previous = analysis.lines[index - 1];
  if (!previous || line.index !== position.line) return [];
  // A second Enter on a line that has just its number takes the number away.
  if (previous.number && previous.tokens.length === 1 && !analysis.occurrences.some((mention) => isReferenceTo(document, mention, previous))) {
    return [document.textEdit({ span: absolute(previous, { start: 0, end: previous.text.length }), text: '' })];
  }
  const edits = formatEdits(analysis, line.number ? [previous, line] : [previous], tabSize);
  if (!line.number && !previous.text.trimEnd().endsWith('&')) {
    const layout = new Layout(analysis, tabSize);
    const number = layout.gutter > 0 ? nextNumber(analysis.lines, index) : '';
    edits.push({ span: absolute(line, { start: 0, end: line.text.search(/\S|$/) }), text: layout.prefix(line, number) });
  }
  return edits.map((edit) => document.textEdit(edit));
}

function isReferenceTo(document: Document, { role, referent }: Document['analysis']['occurrences'][number], line: Line): boolean {
  return role === 'read' && isLineLabel(referent) && document.definitionOf(referent)?.start === line.offset + (line.number?.start ?? 0);
}

/** Keeps the program's own step where there is room for it, and otherwise halves the gap. */
function nextNumber(lines: readonly Line[], index: number): string {
  const [last, beforeLast] = lines.slice(0, index).flatMap(({ number }) => (number ? [number.value] : [])).reverse();
  const next = lines.slice(index).find(({ number }) => number)?.number?.value ?? Infinity;
  if (last === undefined) return '';
  const step = beforeLast !== undefined && last > beforeLast ? Math.min(last - beforeLast, 10) : 10;
  const number = last + step < next ? last + step : Math.floor((last + next) / 2);
  return number > last ? String(number) : '';
}
