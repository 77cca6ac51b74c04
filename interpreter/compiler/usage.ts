import { type Program, routinesOf } from '../../language/program/program';
import type { Statement } from '../../language/program/statements';
import type { ArrayVariable, Routine, Unit, Variable } from '../../language/program/symbols';
import { type Node, walk } from '../../language/program/walk';
import { appendingOf, measuredBy } from './string-idioms';

/** How a program uses its storage, which decides how each piece can be kept. */
export interface Usage {
  /** Variables that are passed by reference, or used outside the JavaScript function that declares them. */
  readonly shared: ReadonlySet<Variable>;
  readonly passedByReference: ReadonlySet<Variable>;
  /** Arrays whose bounds can change. */
  readonly reshaped: ReadonlySet<ArrayVariable>;
  /** Whether any string has a declared limit. If none has, parameters need no check. */
  readonly limitsStrings: boolean;
  /** Strings that are changed in part, or both appended to and looked into. */
  readonly edited: ReadonlySet<Variable>;
  readonly traced: ReadonlySet<Unit>;
}

export function findUsage(program: Program): Usage {
  const shared = new Set<Variable>();
  const passedByReference = new Set<Variable>();
  const reshaped = new Set<ArrayVariable>();
  const traced = new Set<Unit>();
  const [edited, appendedTo, lookedInto] = [new Set<Variable>(), new Set<Variable>(), new Set<Variable>()];

  function scan(routine: Routine, body: readonly Statement[], inHandler: boolean): void {
    walk(body, (node) => {
      const variable = node.kind === 'variable' || node.kind === 'for' ? node.variable : undefined;
      if (variable && (variable.owner !== routine || (inHandler && variable.origin !== 'hidden'))) shared.add(variable);
      if (node.kind === 'by-reference' && node.target.kind === 'variable') passedByReference.add(node.target.variable);
      if (node.kind === 'trace') traced.add(routine.unit);
      if (node.kind === 'assign') {
        for (const target of node.targets) if (target.kind === 'substring' && target.subject.kind === 'variable') edited.add(target.subject.variable);
        const appending = appendingOf(node);
        if (appending) appendedTo.add(appending.variable);
      }
      const subject = node.kind === 'substring' ? node.subject : measuredBy(node);
      if (subject?.kind === 'variable') lookedInto.add(subject.variable);
      for (const array of arraysReshapedBy(node)) reshaped.add(array);
    });
  }

  const routines = routinesOf(program);
  for (const routine of routines) {
    scan(routine, routine.body, false);
    for (const { body } of routine.handlers) scan(routine, body, true);
  }
  const limitsStrings = routines.some(({ variables }) => variables.some(({ maxLength }) => maxLength !== undefined));
  for (const variable of appendedTo) if (lookedInto.has(variable)) edited.add(variable);
  return { shared: new Set([...shared, ...passedByReference]), passedByReference, reshaped, limitsStrings, edited, traced };
}

function arraysReshapedBy(node: Node): ArrayVariable[] {
  switch (node.kind) {
    case 'mat-assign': {
      const keepsShape = node.target.kind === 'whole-array' && node.value.kind === 'fill' && !node.value.bounds;
      return node.target.kind === 'unpack' || keepsShape ? [] : [node.target.array];
    }
    case 'dim':
    case 'redim':
      return node.arrays.map(({ array }) => array);
    case 'array-input':
      return node.bounds ? [node.array] : [];
    case 'port-input':
      return node.targets.flatMap((target) => (target.kind === 'whole-array' ? [target.array] : []));
    case 'call':
    case 'builtin':
      // A function gets a copy; a statement gets the array itself.
      return 'span' in node ? node.arguments.flatMap((argument) => (argument?.kind === 'whole-array' ? [argument.array] : [])) : [];
    default:
      return [];
  }
}
