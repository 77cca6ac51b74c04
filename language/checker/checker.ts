import type { Entry, Form } from '../catalogue/entry';
import type { Fix, Problem } from '../diagnostic';
import type { Dialect } from '../dialect';
import { foreignProblems } from '../messages/problems/foreign';
import { nameProblems } from '../messages/problems/names';
import { minimalLacks, operandProblems } from '../messages/problems/operands';
import type { Routine, UnitOptions } from '../program/symbols';
import type { Span } from '../source/span';
import { firstLineOf } from '../syntax/blocks';
import { absolute, type Line } from '../syntax/lines';
import type { Name } from '../syntax/tree';
import { lineInsertion, removal } from './fixes';
import type { Occurrence, Referent } from './referents';
import type { Definition, ProgramScope, Region, UnitScope } from './scopes';

/** Where the checker is: in which routine, region and line. Spans that it is given count from the start of that line. */
export class Checker {
  region: Region;
  /** Whether the routine has set its function value. */
  setsResult = false;

  constructor(
    readonly program: ProgramScope, readonly scope: UnitScope, readonly definition: Definition, public line: Line,
    /** The checker of the unit, while this one is in an internal procedure. */
    readonly outer?: Checker,
  ) {
    this.region = { kind: 'routine', parent: outer?.region };
  }

  get routine(): Routine {
    return this.definition.routine;
  }

  get options(): UnitOptions {
    return this.scope.unit.options;
  }

  get dialect(): Dialect {
    return this.program.findings.dialect;
  }

  span(node: Span): Span {
    return absolute(this.line, node);
  }

  textOf({ start, end }: Span): string {
    return this.line.text.slice(start, end);
  }

  report(node: Span, problem: Problem, fix?: Fix | (() => Fix | undefined)): void {
    this.program.findings.report(this.span(node), problem, fix);
  }

  /** `module.name` is two mentions. */
  note(node: Span | Name, referent: Referent, role: Occurrence['role']): void {
    const { occurrences } = this.program.findings;
    const start = this.line.offset + node.start;
    const dot = 'key' in node ? node.key.indexOf('.') : -1;
    const module = dot < 0 ? undefined : this.program.modules.get((node as Name).key.slice(0, dot));
    if (module) occurrences.push({ start, end: start + dot, referent: module.definition.routine, role: 'read' });
    occurrences.push({ start: start + dot + 1, end: this.line.offset + node.end, referent, role });
  }

  /** Reports parentheses that say nothing, as in `CALL s(a())`. */
  reportEmptyParentheses(node: Span): void {
    this.report(node, nameProblems.emptyParentheses(), removal(this.span(node), this.textOf(node)));
  }

  /** A fix that puts a declaration at the top of the unit, after its heading and any remarks. */
  declarationFix(text: string): () => Fix | undefined {
    const { head, body, closing } = this.scope.definition;
    return () => {
      const first = body.map(firstLineOf).find((line) => line !== head && line.statement && line.statement.kind !== 'remark') ?? closing;
      return first && lineInsertion(first, text);
    };
  }

  /** Notes a built-in, and reports it where the dialect lacks it. */
  use(node: Span, entry: Entry, form?: Form): void {
    this.note(node, entry, 'read');
    const module = form?.module ?? entry.module;
    if (module === 'addition') {
      this.report(node, entry.module === module ? operandProblems.addition(entry.name) : operandProblems.addedForm(entry.name));
    } else if (module === 'true-basic') {
      this.report(node, foreignProblems.trueBasicAddition(entry.name));
    } else if (module !== 'minimal' && this.program.findings.minds('beyond-minimal')) {
      this.report(node, operandProblems.notMinimal(minimalLacks.named(entry.name)));
    }
  }

  /** Checks something inside a region of its own. */
  within<Result>(region: Omit<Region, 'parent'>, check: () => Result): Result {
    const parent = this.region;
    this.region = { ...region, parent };
    const result = check();
    this.region = parent;
    return result;
  }

  /** The innermost region of this routine that passes a test. */
  enclosing(test: (region: Region) => boolean): Region | undefined {
    for (let region: Region | undefined = this.region; region && region.kind !== 'routine'; region = region.parent) {
      if (test(region)) return region;
    }
    return undefined;
  }

  get inHandler(): boolean {
    return this.enclosing(({ kind }) => kind === 'handler') !== undefined;
  }
}
