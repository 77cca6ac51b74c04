import type { Location, Position, Range, TextEdit } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Analysis } from '../language/analyze';
import { isBuiltIn, type Occurrence, type Referent } from '../language/checker/referents';
import type { Edit } from '../language/diagnostic';
import type { Locale } from '../language/messages/text';
import type { SourceFile } from '../language/source/sources';
import type { Span } from '../language/source/span';
import type { Line } from '../language/syntax/lines';

/** One version of an open file, checked. Every feature is a function of this and a position. */
export class Document {
  readonly file: SourceFile;

  constructor(
    readonly uri: string, readonly analysis: Analysis, readonly locale: Locale, private readonly uriOf: (path: string) => string,
  ) {
    [this.file] = analysis.sources.files;
  }

  offsetAt({ line, character }: Position): number {
    return this.file.offsetAt(line, character);
  }

  /** Whether a span is in this file, and not in one that it MERGEs. */
  holds({ start }: Span): boolean {
    return start <= this.file.end;
  }

  rangeOf(span: Span): Range {
    const { line, column, endLine, endColumn } = this.analysis.sources.locate(span);
    return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
  }

  locationOf(span: Span): Location {
    const uri = this.holds(span) ? this.uri : this.uriOf(this.analysis.sources.fileAt(span.start).path);
    return { uri, range: this.rangeOf(span) };
  }

  textEdit({ span, text }: Edit): TextEdit {
    return { range: this.rangeOf(span), newText: text };
  }

  /** One edit that turns this file into a text, and leaves their common start and end alone. */
  editTowards(text: string): TextEdit[] {
    const old = this.file.text;
    if (old === text) return [];
    const atLineStart = (source: string, offset: number): boolean => offset === 0 || source[offset - 1] === '\n';
    let start = 0;
    while (old[start] === text[start]) start++;
    while (!atLineStart(old, start)) start--;
    let kept = 0;
    while (kept < Math.min(old.length, text.length) - start && old[old.length - 1 - kept] === text[text.length - 1 - kept]) kept++;
    while (kept > 0 && !atLineStart(old, old.length - kept)) kept--;
    return [this.textEdit({ span: { start, end: old.length - kept }, text: text.slice(start, text.length - kept) })];
  }

  /** The logical lines that a range touches. */
  linesIn({ start, end }: Range): Line[] {
    const [from, to] = [this.offsetAt(start), this.offsetAt(end)];
    return this.analysis.lines.filter(({ offset, text }) => offset + text.length >= from && (offset < to || offset <= from));
  }

  /** The logical line that holds an offset. */
  lineAt(offset: number): Line {
    const { lines } = this.analysis;
    let index = Math.min(this.file.lineIndexAt(offset), lines.length - 1);
    while (index > 0 && lines[index].offset > offset) index--;
    return lines[index];
  }

  /** What is named at an offset. The cursor may stand just after the name. */
  occurrenceAt(offset: number): Occurrence | undefined {
    let touching: Occurrence | undefined;
    for (const occurrence of this.analysis.occurrences) {
      if (occurrence.start <= offset && offset < occurrence.end) return occurrence;
      if (occurrence.end === offset) touching = occurrence;
    }
    return touching;
  }

  occurrencesOf(referent: Referent): Occurrence[] {
    return this.analysis.occurrences.filter((occurrence) => occurrence.referent === referent).sort((a, b) => a.start - b.start);
  }

  /** Where a name is defined. A variable that is never declared is defined where it is first given a value. */
  definitionOf(referent: Referent): Occurrence | undefined {
    if (isBuiltIn(referent)) return undefined;
    const all = this.occurrencesOf(referent);
    return all.find(({ role }) => role === 'definition') ?? all.find(({ role }) => role === 'write') ?? all[0];
  }
}

/** The path by which a document finds the files that it names. An unsaved one has just its URI. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === 'untitled' ? uri : parsed.fsPath;
}
