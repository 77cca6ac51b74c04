import { nameProblems } from '../messages/problems/names';
import type { Handler, RoutineKind } from '../program/symbols';
import { type Block, firstLineOf, forEachLine, isStructure } from '../syntax/blocks';
import type { Line } from '../syntax/lines';
import type { Name } from '../syntax/tree';
import { Checker } from './checker';
import { declareShared } from './declarations';
import { checkHeading, createDefinition, type Extent, nameOfHeading } from './headings';
import { checkNewName, isFunction, kindOf } from './names';
import { applyOptions } from './options';
import type { NumberedLine } from './scopes';

/** Reads what holds for a whole unit wherever it stands: line numbers, DATA, options, procedures and shared names. */
export function surveyUnit(checker: Checker): void {
  const { definition, scope } = checker;
  const lines: Line[] = definition.head && definition.routine.kind !== 'main' ? [definition.head] : [];
  forEachLine(definition.body, (line) => lines.push(line));
  if (definition.closing) lines.push(definition.closing);

  for (const line of lines) {
    const { number, statement } = line;
    checker.line = line;
    const numbered: NumberedLine | undefined = number && { line, label: { number: number.value } };
    if (number && numbered && !scope.lines.has(number.value)) {
      scope.lines.set(number.value, numbered);
      checker.note(number, numbered.label, 'definition');
    }
    if (statement?.kind === 'option') applyOptions(checker, statement);
    if (statement?.kind === 'data') {
      if (numbered) numbered.dataIndex = scope.unit.data.length;
      for (const { text, quoted } of statement.items) scope.unit.data.push({ text, quoted });
    }
  }

  checkHeading(checker);
  surveyDefinitions(checker, checker, definition.body);
  for (const line of lines) {
    checker.line = line;
    if (line.statement?.kind === 'declare' && /^(PUBLIC|SHARE) /.test(line.statement.keywords)) declareShared(checker, line.statement);
  }
  scope.optionsInUse.clear();
}

function surveyDefinitions(unit: Checker, checker: Checker, blocks: readonly Block[]): void {
  for (const block of blocks) {
    const head = firstLineOf(block);
    const node = head.statement;
    const extent: Extent = isStructure(block) ? { head, body: block.parts[0].body, closing: block.closing } : { head, body: [] };
    checker.line = head;
    if (node?.kind === 'def') {
      defineInternal(unit, 'def', extent, head);
    } else if (isStructure(block) && ['FUNCTION', 'SUB', 'PICTURE'].includes(block.type)) {
      surveyDefinitions(unit, defineInternal(unit, block.type.toLowerCase() as RoutineKind, extent, head), extent.body);
    } else if (isStructure(block)) {
      if (node?.kind === 'handler') defineHandler(checker, node.name);
      for (const { body } of block.parts) surveyDefinitions(unit, checker, body);
    }
  }
}

function defineInternal(unit: Checker, kind: RoutineKind, extent: Extent, head: Line): Checker {
  const { scope } = unit;
  const definition = createDefinition(kind, extent, scope.unit, unit.routine);
  const { routine } = definition;
  const checker = new Checker(unit.program, scope, definition, head, unit);
  unit.routine.procedures.push(routine);
  scope.definitions.set(head, definition);
  checkHeading(checker);
  const name = nameOfHeading(head.statement);
  if (!name) return checker;
  const rival = isFunction(routine) ? scope.definition.locals.get(name.key) ?? scope.values.get(name.key) : scope.procedures.get(name.key);
  if (rival) checker.report(name, nameProblems.taken(name.text, kindOf(rival)));
  else checkSharedName(checker, name, isFunction(routine));
  if (!rival) (isFunction(routine) ? scope.values : scope.procedures).set(name.key, routine);
  return checker;
}

function defineHandler(checker: Checker, name: Name): void {
  const handler: Handler = { kind: 'handler', name: name.text, span: checker.span(name), body: [] };
  checkNewName(checker, name);
  if (name.key.endsWith('$')) checker.report(name, nameProblems.wrongSuffix(name.text, false));
  if (checker.definition.handlers.has(name.key)) checker.report(name, nameProblems.taken(name.text, 'handler'));
  else checkSharedName(checker, name, false);
  checker.definition.handlers.set(name.key, handler);
  checker.scope.handlerNames.add(name.key);
  checker.routine.handlers.push(handler);
  checker.note(name, handler, 'definition');
}

/** Functions, SUBs and handlers cannot be confused, but the standard keeps their names apart all the same. */
function checkSharedName(checker: Checker, name: Name, namesFunction: boolean): void {
  const hidesFunction = !namesFunction && checker.program.externals.get(name.key)?.kind === 'function';
  if (hidesFunction) return checker.report(name, nameProblems.sharedName(name.text, 'function'));
  const { values, procedures, handlerNames } = checker.scope;
  const routine = [values.get(name.key), procedures.get(name.key)].find((value) => value && 'parent' in value && value.parent);
  if (routine) return checker.report(name, nameProblems.sharedName(name.text, kindOf(routine)));
  if (handlerNames.has(name.key)) {
    checker.report(name, nameProblems.sharedName(name.text, 'handler'));
  }
}
