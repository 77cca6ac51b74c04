import type { Position, SelectionRange } from 'vscode-languageserver';
import type { Span } from '../../language/source/span';
import { absolute, type Line } from '../../language/syntax/lines';
import type { Document } from '../document';
import { structuresAround } from '../scope';

/** The token, the expressions around it, the statement, the line, then each part and block that holds it. */
export function selectionRange(document: Document, position: Position): SelectionRange {
  const offset = document.offsetAt(position);
  const line = document.lineAt(offset);
  const endOf = (last: Line): number => last.offset + last.text.length;
  const blocks = structuresAround(document, line).flatMap(({ parts, closing }): Span[] => {
    const index = parts.findLastIndex(({ head }) => head.offset <= line.offset);
    const next = parts[index + 1]?.head ?? closing;
    const whole = closing ? [{ start: parts[0].head.offset, end: endOf(closing) }] : [];
    return next ? [...whole, { start: parts[index].head.offset, end: endOf(document.lineAt(next.offset - 1)) }] : whole;
  });
  const inner = [...spansIn(line.statement), ...line.tokens].map((span) => absolute(line, span));
  const spans = [{ start: 0, end: document.file.end }, ...blocks, { start: line.offset, end: endOf(line) }, ...inner]
    .filter(({ start, end }) => start <= offset && offset <= end)
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  let result: SelectionRange = { range: document.rangeOf(spans[0]) };
  let outer = spans[0];
  for (const span of spans) {
    if (span.start < outer.start || span.end > outer.end || (span.start === outer.start && span.end === outer.end)) continue;
    result = { range: document.rangeOf(span), parent: result };
    outer = span;
  }
  return result;
}

/** Every node of a syntax tree is a span. */
function spansIn(node: unknown): Span[] {
  if (typeof node !== 'object' || node === null) return [];
  return [...('start' in node ? [node as Span] : []), ...Object.values(node).flatMap(spansIn)];
}
