import type { Entry, StandardModule } from '../catalogue/entry';
import type { Diagnostic, Fix, Problem } from '../diagnostic';
import type { Dialect, RuleClass } from '../dialect';
import { fixTitles } from '../messages/problems/operands';
import type { DataStructure, Port } from '../program/real-time';
import type { ArrayVariable, Handler, Label, Routine, Variable } from '../program/symbols';
import type { Sources } from '../source/sources';
import type { Span } from '../source/span';
import type { Line } from '../syntax/lines';

export type Referent = Variable | ArrayVariable | Routine | Handler | Label | Entry | Port | DataStructure;

export const isBuiltIn = (referent: Referent): referent is Entry => 'help' in referent;
export const isLineLabel = (referent: Referent): referent is Label => !('kind' in referent);
export const isStorage = (referent: Referent): referent is Variable | ArrayVariable => 'owner' in referent;
export const isRoutine = (referent: Referent): referent is Routine => 'unit' in referent;

/** One mention of a name, a line number or a built-in. */
export interface Occurrence extends Span {
  readonly referent: Referent;
  /** `shared`: passed by reference, so perhaps read and perhaps written. */
  role: 'definition' | 'declaration' | 'read' | 'write' | 'shared';
}

const maxSuggestions = 100;

/** What checking a program brings to light. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly occurrences: Occurrence[] = [];
  /** The names on lines that do not parse. Such a line may declare or set them, so nothing is said of their absence. */
  readonly doubtful = new Set<string>();
  /** The modules that are needed by a clause or an option, which has no entry of its own in the catalogue. */
  readonly modules = new Set<StandardModule>();
  deviations = 0;
  private suggestions = 0;
  private readonly reported = new Set<string>();

  constructor(readonly dialect: Dialect, private readonly sources: Sources) {}

  /** Lets a check that the dialect ignores be skipped. */
  minds(ruleClass: RuleClass): boolean {
    return this.dialect.severities[ruleClass] !== undefined;
  }

  /** Each suggestion searches all names, so a program with thousands of unknown ones gets them for the first only. */
  maySuggest(): boolean {
    return this.suggestions++ < maxSuggestions;
  }

  /** A fix that is costly to work out can be given as a function. */
  report(span: Span, problem: Problem, fix?: Fix | (() => Fix | undefined)): void {
    const { code, ruleClass, message } = problem;
    const severity = this.dialect.severities[ruleClass];
    const key = severity && `${span.start} ${code}`;
    if (key && this.reported.has(key)) return;
    if (ruleClass === 'beyond-jis' || ruleClass === 'jis-layout' || ruleClass === 'minimal-habit') this.deviations++;
    if (!key) return;
    this.reported.add(key);
    const { file, line, column, endLine, endColumn } = this.sources.locate(span);
    const diagnostic: Diagnostic = { code, ruleClass, message, file, line, column, endLine, endColumn, severity, span };
    // Not enumerable, so that a diagnostic can be sent to another thread.
    this.diagnostics.push(fix ? Object.defineProperty(diagnostic, 'fix', { value: lazy(fix) }) : diagnostic);
  }
}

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

function lazy(fix: Fix | (() => Fix | undefined) | undefined): Diagnostic['fix'] {
  return typeof fix === 'object' ? () => fix : fix;
}
