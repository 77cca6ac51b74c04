import { realTimeKinds } from '../../language/program/real-time';
import type { ArrayVariable, Routine, Variable } from '../../language/program/symbols';
import { contains, type Node } from '../../language/program/walk';
import { isReferenceParameter, storageOf } from './storage';

const actions = new Set<Node['kind']>([
  'draw', 'builtin', 'print', 'write', 'rewrite', 'delete', 'input', 'line-input', 'character-input', 'set-pointer',
  'chain', 'trace', 'debug', 'stop',
]);

/** What an assignment or a declaration changes, and what a CALL hands over to be changed. */
export function storageChangedBy(node: Node): readonly (Variable | ArrayVariable)[] {
  switch (node.kind) {
    case 'assign':
      return node.targets.map(storageOf);
    case 'swap':
      return [node.left, node.right].map(storageOf);
    case 'for':
      return [node.variable];
    case 'mat-assign':
      return node.target.kind === 'unpack' ? node.target.targets.map(storageOf) : [node.target.array];
    case 'dim':
    case 'redim':
      return node.arrays.map(({ array }) => array);
    case 'call':
      return 'span' in node
        ? node.arguments.flatMap((given) => (given.kind === 'by-reference' ? [storageOf(given.target)] : given.kind === 'whole-array' ? [given.array] : []))
        : [];
    default:
      return [];
  }
}

/** Whether running this could change anything that the program can see afterwards. When in doubt, it could. */
export function hasEffects(root: Node): boolean {
  const seen = new Set<Routine>();

  /** `inside` is the routine that was called for the occasion, whose own variables go when it returns. */
  function changes(nodes: Node | readonly Node[], inside: Routine | undefined): boolean {
    // What a reference parameter stands for is judged where it is passed.
    const lasts = (storage: Variable | ArrayVariable): boolean =>
      storage.owner !== inside && !(isReferenceParameter(storage) && seen.has(storage.owner)) && !isOfCalledUnit(storage);
    return contains(nodes, (node) => {
      if (storageChangedBy(node).some(lasts)) return true;
      switch (node.kind) {
        case 'read':
        case 'restore':
          return true;
        case 'math':
        case 'library':
          return node.entry.hasEffects === true;
        case 'call':
          return callChanges(node.routine);
        default:
          return realTimeKinds.has(node.kind) || (actions.has(node.kind) && !(node.kind === 'print' && !node.channel && !inside));
      }
    });

    function isOfCalledUnit({ owner }: Variable | ArrayVariable): boolean {
      return owner === inside?.parent && seen.has(owner);
    }
  }

  function callChanges(routine: Routine): boolean {
    if (seen.has(routine)) return false;
    seen.add(routine);
    return [routine, ...routine.handlers].some(({ body }) => changes(body, routine));
  }

  return changes(root, undefined);
}
