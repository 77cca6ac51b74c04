import { mistakeProblems } from '../../messages/problems/mistakes';
import type { Statement } from '../../program/statements';
import type { Label } from '../../program/symbols';
import type { Span } from '../../source/span';
import type { ProgramScope } from '../scopes';

const leaves = new Set(['goto', 'return', 'stop', 'parstop', 'leave', 'retry', 'continue', 'exit-handler']);

/** Finds what follows a statement that always leaves, and that no jump names. A second way out is harmless. */
export function checkUnreachable({ findings, units }: ProgramScope): void {
  // A line that is being typed may be the jump that leads there.
  if (findings.diagnostics.some(({ severity }) => severity === 'error')) return;
  const targets = new Set<Label>(units.flatMap(({ jumps }) => jumps.map(({ to }) => to.label)));

  function check(statements: readonly Statement[]): void {
    let isReached = true;
    let dead: Span | undefined;
    const report = (): void => dead && findings.report(dead, mistakeProblems.unreachable());
    for (const statement of statements) {
      if (statement.kind === 'label') {
        if (!targets.has(statement.label)) continue;
        report();
        [isReached, dead] = [true, undefined];
      } else if (isReached) {
        isReached = !leaves.has(statement.kind);
        partsOf(statement).forEach(check);
      } else if (dead || !leaves.has(statement.kind)) {
        dead = { start: dead?.start ?? statement.span.start, end: ('endSpan' in statement ? statement.endSpan : statement.span).end };
      }
    }
    report();
  }

  for (const { definition: { routine } } of units) {
    for (const { body, handlers } of [routine, ...routine.procedures]) [body, ...handlers.map((handler) => handler.body)].forEach(check);
  }
}

function partsOf(statement: Statement): (readonly Statement[])[] {
  if ('arms' in statement) return [...statement.arms.map(({ body }) => body), statement.otherwise ?? []];
  return 'body' in statement ? [statement.body] : [];
}
