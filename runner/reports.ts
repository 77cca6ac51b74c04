import type { ExceptionReport, StackEntry } from '../interpreter/runtime/report';
import type { Place } from '../interpreter/runtime/site';
import type { Diagnostic } from '../language/diagnostic';
import { runnerMessages } from '../language/messages/runner';
import type { Locale } from '../language/messages/text';
import { displayWidth } from '../language/source/display-width';
import type { Sources } from '../language/source/sources';
import type { Ending, RunEvent } from './protocol';

/** A diagnostic with the line that it points at. */
export interface QuotedDiagnostic extends Diagnostic {
  readonly sourceLine: string;
}

export function quoteDiagnostics(diagnostics: readonly Diagnostic[], sources: Sources): QuotedDiagnostic[] {
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    sourceLine: sources.fileAt(diagnostic.span.start).lines[diagnostic.line - 1],
  }));
}

const excerptLength = 160;
const shownErrors = 100;

/** A source line must not be able to send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === '\t' ? ' ' : '\ufffd'));
}

/** The source line, cut down if it is very long, and carets under the columns from `column` up to `endColumn`. */
function excerpt(sourceLine: string, column: number, endColumn: number): string {
  const start = sourceLine.length > excerptLength ? Math.max(0, column - 1 - excerptLength / 2) : 0;
  const shown = printable(sourceLine.slice(start, start + excerptLength));
  const indent = displayWidth(shown.slice(0, column - 1 - start));
  const width = displayWidth(shown.slice(column - 1 - start, endColumn - 1 - start));
  return `  ${shown}\n  ${' '.repeat(indent)}${'^'.repeat(Math.max(1, width))}\n`;
}

/** Text that was typed at a prompt has no file, and is known by its excerpt alone. */
function headingPlace({ file, line, column }: Place): string {
  return file === '' ? '' : `${file}:${line}:${column}: `;
}

export function formatDiagnostic(diagnostic: QuotedDiagnostic, locale: Locale): string {
  const { line, column, endLine, endColumn, severity, code, message, sourceLine } = diagnostic;
  const heading = printable(`${headingPlace(diagnostic)}${severity} ${code}: ${message[locale]}`);
  return `${heading}\n${excerpt(sourceLine, column, endLine === line ? endColumn : Infinity)}`;
}

function formatException({ code, message, stack, omittedCalls }: ExceptionReport, locale: Locale): string {
  const [top] = stack;
  if (!top) return `${printable(`exception ${code}: ${message[locale]}`)}\n`;
  const placeOf = ({ file, line, column, lineNumber, sourceLine }: StackEntry): string => {
    const numbered = lineNumber === undefined ? undefined : runnerMessages.lineNumber(lineNumber)[locale];
    return file === '' ? numbered ?? sourceLine.trim() : `${file}:${line}:${column}${numbered ? ` (${numbered})` : ''}`;
  };
  const describe = (entry: StackEntry, index: number): string => {
    const sentence = index === 0 ? runnerMessages.inRoutine : runnerMessages.calledFrom;
    return sentence(entry.routine ?? runnerMessages.mainProgram()[locale], placeOf(entry))[locale];
  };
  const calls: string[] = [];
  // Of an unnumbered line in the main program, the heading has said it all.
  const shownCalls = stack.length === 1 && (top.lineNumber === undefined || top.file === '') && top.routine === undefined ? 0 : stack.length;
  for (let index = 0; index < shownCalls; index++) {
    const call = describe(stack[index], index);
    const first = index;
    while (index + 1 < stack.length && describe(stack[index + 1], index + 1) === call) index++;
    calls.push(call);
    if (index > first) calls.push(index === first + 1 ? call : runnerMessages.repeated(index - first)[locale]);
  }
  if (omittedCalls > 0) calls.push(runnerMessages.omittedCalls(omittedCalls)[locale]);
  const heading = printable(`${headingPlace(top)}exception ${code}: ${message[locale]}`);
  return `${heading}\n${excerpt(top.sourceLine, top.column, top.column)}${calls.map((call) => `  ${printable(call)}\n`).join('')}`;
}

/** What an event has to tell the user, apart from the program's own output. Most have nothing. */
export function formatEvent(event: RunEvent, locale: Locale): string {
  if (event.kind === 'diagnostics') {
    const shown = event.diagnostics.slice(0, shownErrors).map((diagnostic) => formatDiagnostic(diagnostic, locale)).join('');
    const omitted = event.diagnostics.length - shownErrors;
    return omitted > 0 ? `${shown}${runnerMessages.moreErrors(omitted)[locale]}\n` : shown;
  }
  if (event.kind === 'report') return formatException(event.report, locale);
  return event.kind === 'notice' ? `${event.text[locale]}\n` : '';
}

/** What is left to say when a run is over. A rejected program's diagnostics have been shown already. */
export function formatEnding(ending: Ending, path: string, locale: Locale): string {
  if (ending.kind === 'exception') return formatException(ending.report, locale);
  if (ending.kind === 'stopped') return `${runnerMessages.stopped()[locale]}\n`;
  return 'problem' in ending ? `${path}: ${ending.problem[locale]}\n` : '';
}
