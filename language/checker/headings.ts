import { foreignProblems } from '../messages/problems/foreign';
import { nameProblems } from '../messages/problems/names';
import type { Routine, RoutineKind, Unit } from '../program/symbols';
import type { Block } from '../syntax/blocks';
import { absolute, contentSpan, type Line } from '../syntax/lines';
import { keyOf } from '../syntax/parse-node';
import type { Declarator, Name, Statement } from '../syntax/tree';
import type { Checker } from './checker';
import { channelNumberOf } from './declarations';
import { checkNewName, createArray, createVariable, isFunction } from './names';
import { checkRankLimit } from './references';
import type { Definition } from './scopes';
import { applySize } from './sizes';

/** The lines of a routine. */
export interface Extent {
  readonly head?: Line;
  readonly body: readonly Block[];
  readonly closing?: Line;
}

export function nameOfHeading(statement: Statement | undefined): Name | undefined {
  const isHeading = statement && ['procedure', 'def', 'module', 'program', 'paract'].includes(statement.kind);
  return isHeading ? (statement as { name: Name }).name : undefined;
}

export function createDefinition(kind: RoutineKind, extent: Extent, unit: Unit, parent?: Routine): Definition {
  const { head, closing } = extent;
  const name = nameOfHeading(head?.statement);
  const span = head && name ? absolute(head, name) : { start: 0, end: 0 };
  const routine: Routine = {
    kind, name: name?.text ?? '', span, unit, parent, parameters: [], variables: [], procedures: [], handlers: [], body: [],
    endSpan: closing && contentSpan(closing),
  };
  return { ...extent, routine, locals: new Map(), handlers: new Map() };
}

/** Declares the parameters and the result of the checker's routine. */
export function checkHeading(checker: Checker): void {
  const { routine, definition: { head } } = checker;
  const node = head?.statement;
  const name = nameOfHeading(node);
  if (!head || !name) return;
  checker.line = head;
  checker.note(name, routine, 'definition');
  checkNewName(checker, name);
  if (!isFunction(routine) && name.key.endsWith('$')) checker.report(name, nameProblems.wrongSuffix(name.text, false));
  if (node?.kind !== 'procedure' && node?.kind !== 'def' && node?.kind !== 'program') return;
  if (node.kind === 'procedure' && node.callback) checker.report(node, foreignProblems.platformBound('CALLBACK', 'library'));
  if (node.parameters?.items.length === 0) checker.reportEmptyParentheses(node.parameters);
  for (const item of node.parameters?.items ?? []) {
    if (item.kind === 'declarator') {
      declareParameter(checker, item);
      continue;
    }
    if (routine.kind !== 'sub' && routine.kind !== 'picture') checker.report(item, nameProblems.channelParameter());
    const taken = routine.parameters.flatMap((parameter) => (parameter.kind === 'channel' ? [parameter.number] : []));
    routine.parameters.push({ kind: 'channel', number: channelNumberOf(checker, item, taken) });
  }
  if (isFunction(routine)) {
    routine.result = createVariable(routine, name.text, routine.span, 'result');
    applySize(checker, routine.result, node.size);
  } else if (node.size) {
    checker.report(node.size, nameProblems.badDeclarator());
  }
}

function declareParameter(checker: Checker, { name, list, size }: Declarator): void {
  const { routine, definition: { locals } } = checker;
  checkNewName(checker, name);
  const earlier = locals.get(name.key);
  if (earlier) checker.report(name, nameProblems.taken(name.text, earlier.kind));
  if (isFunction(routine) && name.key === keyOf(routine.name)) checker.report(name, nameProblems.sharedName(name.text, 'function'));
  if (list) checkRankLimit(checker, list);
  if (list?.items.some(({ kind }) => kind !== 'empty')) checker.report(list, nameProblems.badDeclarator());
  const span = checker.span(name);
  const parameter = list
    ? createArray(routine, name.text, span, 'parameter', list.items.length)
    : createVariable(routine, name.text, span, 'parameter');
  if (size && parameter.type === 'string') checker.report(size, nameProblems.badDeclarator());
  else applySize(checker, parameter, size);
  routine.parameters.push(parameter);
  locals.set(name.key, parameter);
  checker.note(name, parameter, 'definition');
}
