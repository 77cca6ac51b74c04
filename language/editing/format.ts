import type { Analysis } from '../analyze';
import { isBuiltIn } from '../checker/referents';
import type { Edit } from '../diagnostic';
import { absolute, actionsOn, type Line } from '../syntax/lines';
import { depthsOf } from './indentation';

const defaultIndent = 3;

/** Where statements start on the lines of one program. */
export class Layout {
  private readonly depths: Map<Line, number>;
  /** The room for line numbers, in a program that has them on most lines. */
  readonly gutter: number;

  constructor({ lines, outline }: Analysis, private readonly indent = defaultIndent) {
    this.depths = depthsOf(outline);
    const numbers = lines.flatMap(({ number }) => (number ? [number.end - number.start] : []));
    const isNumbered = numbers.length > lines.filter(({ number, statement }) => statement && !number).length;
    this.gutter = isNumbered ? numbers.reduce((widest, width) => Math.max(widest, width)) + 1 : 0;
  }

  /** What comes before the statement of a line with this number. */
  prefix(line: Line, number: string): string {
    return (number && `${number} `).padEnd(this.gutter + (this.depths.get(line) ?? 0) * this.indent);
  }
}

/** Indents, writes keywords and supplied functions in capitals, and adds LET. Nothing else is touched. */
export function formatEdits(analysis: Analysis, lines: readonly Line[] = analysis.lines, indent = defaultIndent): Edit[] {
  const layout = new Layout(analysis, indent);
  const builtins = new Set(analysis.occurrences.flatMap(({ start, referent }) => (isBuiltIn(referent) && referent.kind === 'function' ? [start] : [])));
  const limit = analysis.dialect.severities['jis-layout'] ? analysis.dialect.maxLineLength : Infinity;
  return lines.flatMap((line) => {
    const edits = line.statement?.kind === 'broken' ? [] : [...capitals(line, builtins), ...missingLets(line)];
    const spacing = spacingEdits(line, layout);
    const growth = [...spacing, ...edits].reduce((sum, { span, text }) => sum + text.length - (span.end - span.start), 0);
    // Indentation must not make a line too long for the standard.
    const fits = line.text.split(/[\r\n]/, 1)[0].length + growth <= limit;
    return [...(fits ? spacing : []), ...edits].filter(({ span, text }) => analysis.sources.textOf(span) !== text);
  });
}

function spacingEdits(line: Line, layout: Layout): Edit[] {
  const { text, number } = line;
  const afterNumber = number?.end ?? 0;
  const start = afterNumber + text.slice(afterNumber).search(/\S|$/);
  const digits = number ? text.slice(number.start, number.end) : '';
  // Joining or parting digits, or moving a continuation mark, would make another line of it.
  if (line.statement?.kind === 'broken' && /^[\d&.]/.test(text.slice(start))) return [];
  if (start === text.length) return [{ span: absolute(line, { start: 0, end: start }), text: digits }];
  const end = line.statement?.kind === 'broken' ? text.length : text.trimEnd().length;
  return [
    { span: absolute(line, { start: 0, end: start }), text: layout.prefix(line, digits) },
    { span: absolute(line, { start: end, end: text.length }), text: '' },
  ];
}

function capitals(line: Line, builtins: ReadonlySet<number>): Edit[] {
  return line.tokens.flatMap(({ kind, start, end }) => {
    if (kind !== 'keyword' && kind !== 'remark' && !(kind === 'name' && builtins.has(line.offset + start))) return [];
    const span = { start, end: kind === 'remark' ? start + 'REM'.length : end };
    return [{ span: absolute(line, span), text: line.text.slice(span.start, span.end).toUpperCase() }];
  });
}

function missingLets(line: Line): Edit[] {
  return actionsOn(line).filter((node) => node.kind === 'let' && !node.hasKeyword)
    .map(({ start }) => ({ span: absolute(line, { start, end: start }), text: 'LET ' }));
}
