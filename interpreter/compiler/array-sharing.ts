import type { Argument } from '../../language/program/expressions';
import type { ArrayVariable, Routine, Variable } from '../../language/program/symbols';
import { contains, type Node } from '../../language/program/walk';
import { storageChangedBy } from './effects';
import { isReferenceParameter } from './storage';

const otherWriters = new Set<Node['kind']>(['read', 'input', 'line-input', 'character-input', 'builtin']);
const verdicts = new WeakMap<Routine, boolean>();

/**
 * Whether a function could not tell its arrays from copies, because nothing changes an array of its callers until it returns.
 * Copying would make a binary search cost as much as a scan.
 */
export function needsNoCopies(routine: Routine, given: readonly Argument[]): boolean {
  return leavesArraysAlone(routine) && !contains(given, (node) => node.kind === 'call' && !leavesArraysAlone(node.routine));
}

function leavesArraysAlone(root: Routine): boolean {
  let verdict = verdicts.get(root);
  if (verdict === undefined) verdicts.set(root, verdict = !reachesOutside(root));
  return verdict;
}

function reachesOutside(root: Routine): boolean {
  const reached = new Set([root]);
  for (const routine of reached) {
    const reaches = (node: Node): boolean => {
      if (node.kind === 'call') reached.add(node.routine);
      return otherWriters.has(node.kind) || storageChangedBy(node).some((storage) => mayBeCallersArray(storage, routine));
    };
    if ([routine, ...routine.handlers].some(({ body }) => contains(body, reaches))) return true;
  }
  return false;
}

/** A SUB's own parameters are judged at the CALL. Those of a SUB further out may stand for any element. */
function mayBeCallersArray(storage: Variable | ArrayVariable, inside: Routine): boolean {
  if (isReferenceParameter(storage)) return storage.owner !== inside;
  return storage.kind === 'array' && (storage.owner !== inside || storage.origin === 'parameter');
}
