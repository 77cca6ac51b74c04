import type { StandardModule } from '../catalogue/entry';
import type { Diagnostic, Fix, Problem } from '../diagnostic';
import type { Dialect, RuleClass } from '../dialect';
import type { Sources } from '../source/sources';
import type { Span } from '../source/span';
import type { Occurrence } from './referents';

const maxSuggestions = 100;

/** What checking a program brings to light. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly occurrences: Occurrence[] = [];
  /** The names on lines that do not parse. Such a line may declare or set them, so nothing is said of their absence. */
  readonly doubtful = new Set<string>();
  /** The modules that are needed by a clause or an option, which has no entry of its own in the catalogue. */
  readonly modules = new Set<StandardModule>();
  /** Whether a MERGE found no file, which might have defined any procedure. */
  lacksLibrary = false;
  deviations = 0;
  private suggestions = 0;
  private readonly reported = new Set<string>();

  constructor(readonly dialect: Dialect, private readonly sources: Sources) {}

  /** Lets a check that the dialect ignores be skipped. */
  minds(ruleClass: RuleClass): boolean {
    return this.dialect.severities[ruleClass] !== undefined;
  }

  /** Whether a procedure may well be defined in text that could not be read. */
  mayBeDefined(key: string): boolean {
    return this.lacksLibrary || this.doubtful.has(key);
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

function lazy(fix: Fix | (() => Fix | undefined) | undefined): Diagnostic['fix'] {
  return typeof fix === 'object' ? () => fix : fix;
}
