import { dialects } from '../dialect';
import { debuggerMessages } from '../messages/debugger';
import type { Text } from '../messages/text';
import type { Condition, Expression } from '../program/expressions';
import type { Statement } from '../program/statements';
import type { Routine } from '../program/symbols';
import { Sources } from '../source/sources';
import type { LineParser } from '../syntax/line-parser';
import { type Line, parseLines } from '../syntax/lines';
import type * as Syntax from '../syntax/tree';
import { Checker } from './checker';
import { checkCondition, checkValue, relationOf } from './expressions';
import { Findings } from './findings';
import { Suspicions } from './likely-mistakes/suspicions';
import type { ProgramScope, UnitScope } from './scopes';
import { checkStatement } from './statements';

/** Text typed into a debugger, checked as if it stood in a routine. */
export type CheckedFragment =
  | { readonly kind: 'value'; readonly node: Expression }
  | { readonly kind: 'condition'; readonly node: Condition }
  | { readonly kind: 'statement'; readonly node: Statement };

export interface Rejection {
  readonly problem: Text;
}

/** Checks fragments against a checked program, and leaves that program's names as they were. */
export class FragmentChecker {
  constructor(private readonly parser: LineParser, private readonly program: ProgramScope) {}

  /** A number, a string or a condition. */
  expression(routine: Routine, text: string): CheckedFragment | Rejection {
    const line = this.parse(`IF ${text} THEN`);
    const node = line?.statement;
    if (!line || node?.kind !== 'if-line') return { problem: debuggerMessages.notUnderstood(text) };
    return this.check(routine, line, (checker) => (isCondition(node.condition)
      ? { kind: 'condition', node: checkCondition(checker, node.condition) }
      : { kind: 'value', node: checkValue(checker, node.condition) }));
  }

  /** `undefined` if the text does not even look like a statement. */
  statement(routine: Routine, text: string): CheckedFragment | Rejection | undefined {
    const line = this.parse(text);
    const node = line?.statement;
    if (!line || !node || node.kind === 'broken') return undefined;
    return this.check(routine, line, (checker) => {
      const statement = isAction(node) ? checkStatement(checker, node) : undefined;
      return statement && { kind: 'statement', node: statement };
    });
  }

  /** The functions and procedures that a routine can name. */
  routinesSeenFrom(routine: Routine): Routine[] {
    const { values, procedures, module } = this.scopeOf(routine);
    const members = [...module?.members.values() ?? []].map(({ value }) => value);
    const all = new Set([...values.values(), ...procedures.values(), ...members, ...this.program.externals.values()]);
    return [...all].filter((value): value is Routine => !['variable', 'array', 'paract'].includes(value.kind));
  }

  private parse(text: string): Line | undefined {
    const lines = parseLines(this.parser, new Sources().add({ path: '', text: text.trim() }));
    return lines.length === 1 ? lines[0] : undefined;
  }

  private scopeOf(routine: Routine): UnitScope {
    return this.program.units.find(({ unit }) => unit === routine.unit) as UnitScope;
  }

  private check(routine: Routine, line: Line, check: (checker: Checker) => CheckedFragment | undefined): CheckedFragment | Rejection {
    const sources = new Sources();
    sources.add(line.file);
    // The strict dialects are for programs; whoever is debugging one may use all that there is.
    const findings = new Findings({ ...this.program.findings.dialect, severities: dialects.decimal.severities }, sources);
    const program = { ...this.program, findings, suspicions: new Suspicions(), needHandler: new Set<Routine>(), ports: new Map(this.program.ports) };
    const scope = this.scopeOf(routine);
    const unitChecker = new Checker(program, scope, scope.definition, line);
    const inner = [...scope.definitions.values()].find((definition) => definition.routine === routine);
    const checker = inner ? new Checker(program, scope, inner, line, unitChecker) : unitChecker;
    const { variables } = scope.definition.routine;
    const known = variables.length;
    // As in a handler, so that EXTYPE and EXLINE can be asked for.
    const checked = checker.within({ kind: 'handler' }, () => check(checker));
    const strangers = variables.splice(known);
    for (const [key, value] of scope.values) if (strangers.some((stranger) => stranger === value)) scope.values.delete(key);
    if (strangers.length > 0) return { problem: debuggerMessages.unknownVariable(strangers[0].name) };
    const error = findings.diagnostics.find(({ severity }) => severity === 'error');
    return error ? { problem: error.message } : checked ?? { problem: debuggerMessages.notInConsole() };
  }
}

function isCondition(node: Syntax.Expression): boolean {
  if (node.kind === 'parenthesized') return isCondition(node.inner);
  if (node.kind !== 'unary' && node.kind !== 'binary') return false;
  return ['NOT', 'AND', 'OR'].includes(node.operator) || relationOf(node.operator) !== undefined;
}

/** Neither a declaration, nor a jump, nor a part of a block. */
function isAction(node: Syntax.Branch): boolean {
  if (node.kind === 'if') return isAction(node.then) && (!node.otherwise || isAction(node.otherwise));
  return ['let', 'mat', 'call', 'draw', 'command'].includes(node.kind);
}
