import type { Fix } from '../diagnostic';
import { fixTitles } from '../messages/problems/operands';
import type { Span } from '../source/span';
import type { Line } from '../syntax/lines';

export function replacement(span: Span, text: string): Fix {
  return { title: fixTitles.write(text), edits: [{ span, text }] };
}

export function insertion(offset: number, text: string): Fix {
  return { title: fixTitles.insert(text.trim()), edits: [{ span: { start: offset, end: offset }, text }] };
}

/** Adds a line before another, with its indentation, and with a line number if there is one to spare. */
export function lineInsertion(before: Line, text: string): Fix {
  const { number, file, index } = before;
  const previous = file.lineNumbers.slice(0, index).findLast((earlier) => earlier !== undefined) ?? 0;
  const spare = number && number.value - previous > 1 ? String(Math.ceil((previous + number.value) / 2)) : '';
  const indent = ' '.repeat(Math.max((before.statement?.start ?? 0) - spare.length, spare ? 1 : 0));
  return { ...insertion(before.offset, `${spare}${indent}${text}${file.lineEnd}`), title: fixTitles.insert(text) };
}

export function removal(span: Span, text: string): Fix {
  return { title: fixTitles.remove(text), edits: [{ span, text: '' }] };
}
