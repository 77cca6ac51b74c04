import type { Entry } from '../catalogue/entry';
import type { Diagnostic, Fix, Problem } from '../diagnostic';
import type { Dialect, RuleClass } from '../dialect';
import { fixTitles } from '../messages/problems/operands';
import type { ArrayVariable, Handler, Label, Routine, Variable } from '../program/symbols';
import type { Sources } from '../source/sources';
import type { Span } from '../source/span';

export type Referent = Variable | ArrayVariable | Routine | Handler | Label | Entry;

/** One mention of a name, a line number or a built-in. */
export interface Occurrence extends Span {
  readonly referent: Referent;
  readonly role: 'definition' | 'declaration' | 'read' | 'write';
}

/** What checking a program brings to light. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly occurrences: Occurrence[] = [];
  deviations = 0;
  private readonly reported = new Set<string>();

  constructor(readonly dialect: Dialect, private readonly sources: Sources) {}

  /** Lets a check that the dialect ignores be skipped. */
  minds(ruleClass: RuleClass): boolean {
    return this.dialect.severities[ruleClass] !== undefined;
  }

  report(span: Span, problem: Problem, fix?: Fix): void {
    const { code, ruleClass, message } = problem;
    const severity = this.dialect.severities[ruleClass];
    const key = severity && `${span.start} ${code}`;
    if (key && this.reported.has(key)) return;
    if (ruleClass === 'beyond-jis' || ruleClass === 'jis-layout' || ruleClass === 'minimal-habit') this.deviations++;
    if (!key) return;
    this.reported.add(key);
    const { file, line, column, endLine, endColumn } = this.sources.locate(span);
    this.diagnostics.push({ code, ruleClass, message, file, line, column, endLine, endColumn, severity, span, fix });
  }
}

export function replacement(span: Span, text: string): Fix {
  return { title: fixTitles.write(text), edits: [{ span, text }] };
}

export function insertion(offset: number, text: string): Fix {
  return { title: fixTitles.insert(text.trim()), edits: [{ span: { start: offset, end: offset }, text }] };
}
