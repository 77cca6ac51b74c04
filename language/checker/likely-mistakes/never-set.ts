import { mistakeProblems } from '../../messages/problems/mistakes';
import type { Variable } from '../../program/symbols';
import { keyOf } from '../../syntax/parse-node';
import { replacement } from '../fixes';
import { isStorage, type Occurrence, type Referent } from '../referents';
import type { ProgramScope } from '../scopes';
import { findSimilar } from '../similar';

/** Beyond this many, the program leans on zeros by design, and suggestions would cost more than they give. */
const maxReports = 50;

/** A variable that is read but never given a value is usually a slip, or is thought to come from the main program. */
export function checkNeverSet({ findings, units }: ProgramScope): void {
  const written = new Set<Referent>();
  const firstReads = new Map<Referent, Occurrence>();
  for (const occurrence of findings.occurrences) {
    const { referent, role } = occurrence;
    if (role === 'write' || role === 'shared') written.add(referent);
    else if (role === 'read' && !firstReads.has(referent)) firstReads.set(referent, occurrence);
  }
  const unset = [...firstReads].filter(([referent]) =>
    !written.has(referent) && isStorage(referent) && referent.kind === 'variable' && referent.origin !== 'parameter');
  for (const [referent, read] of unset.slice(0, maxReports)) {
    const { name, owner, type } = referent as Variable;
    const key = keyOf(name);
    if (findings.doubtful.has(key)) continue;
    const inMain = owner.unit === units[0].unit ? undefined : units[0].values.get(key);
    if (inMain && written.has(inMain)) {
      findings.report(read, mistakeProblems.expectedFromMain(name));
      continue;
    }
    const neighbours = [owner, ...owner.procedures].flatMap(({ variables }) => variables)
      .filter((other) => other.kind === 'variable' && other.type === type && (written.has(other) || other.origin === 'parameter'));
    const similarKey = findSimilar(key, neighbours.map((other) => keyOf(other.name)));
    const similar = neighbours.find((other) => keyOf(other.name) === similarKey)?.name;
    findings.report(read, mistakeProblems.neverSet(name, similar), similar ? replacement(read, similar) : undefined);
  }
}
