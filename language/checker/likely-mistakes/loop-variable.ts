import { isStrict } from '../../dialect';
import { mistakeProblems } from '../../messages/problems/mistakes';
import type { Routine, Variable } from '../../program/symbols';
import { firstLineOf } from '../../syntax/blocks';
import type { Checker } from '../checker';
import { lineInsertion } from '../fixes';
import type { Occurrence, Referent } from '../referents';
import type { ProgramScope, Region } from '../scopes';

export function noteInternalCall(checker: Checker, callee: Routine): void {
  const counters: Variable[] = [];
  for (let { region } = checker; region.kind !== 'routine'; region = region.parent as Region) {
    if (region.loopVariable) counters.push(region.loopVariable);
  }
  checker.program.suspicions.calls.push({ caller: checker.routine, callee, counters });
}

/** An internal procedure has no variables of its own, so its FOR can upset the FOR that calls it. */
export function checkLoopVariables({ findings, suspicions: { calls }, units }: ProgramScope): void {
  const atRisk = new Map<Routine, Set<Referent>>();
  const expose = (routine: Routine, counters: Iterable<Referent>): boolean => {
    const known = atRisk.get(routine) ?? new Set();
    const before = known.size;
    for (const counter of counters) known.add(counter);
    atRisk.set(routine, known);
    return known.size > before;
  };
  for (const { callee, counters } of calls) expose(callee, counters.filter(({ owner }) => !owner.parent));
  for (let spreading = true; spreading;) {
    spreading = calls.filter(({ caller, callee }) => expose(callee, atRisk.get(caller) ?? [])).length > 0;
  }

  const watched = new Set([...atRisk.values()].flatMap((counters) => [...counters]));
  const writes = findings.occurrences.filter(({ role, referent }) => role === 'write' && watched.has(referent));
  for (const { routine, body } of units.flatMap(({ definitions }) => [...definitions.values()])) {
    for (const counter of atRisk.get(routine) ?? []) {
      const isInside = ({ start }: Occurrence): boolean => start > routine.span.start && start < (routine.endSpan?.start ?? 0);
      const write = writes.find((occurrence) => occurrence.referent === counter && isInside(occurrence));
      const { name } = counter as Variable;
      const fix = isStrict(findings.dialect) ? undefined : () => lineInsertion(firstLineOf(body[0]), `LOCAL ${name}`);
      if (write) findings.report(write, mistakeProblems.overwritesCounter(name, routine.name), fix);
    }
  }
}
