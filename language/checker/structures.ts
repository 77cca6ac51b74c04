import { nameProblems } from '../messages/problems/names';
import { structureProblems } from '../messages/problems/structure';
import { type Condition, type Expression, typeOf } from '../program/expressions';
import type { Arm, Assignment, Statement } from '../program/statements';
import { fixedSizeOf, type Handler, type Label } from '../program/symbols';
import { type Block, firstLineOf, isStructure, type Part, type Structure } from '../syntax/blocks';
import { contentSpan, type Line } from '../syntax/lines';
import { keyOf } from '../syntax/parse-node';
import type * as Syntax from '../syntax/tree';
import { Checker } from './checker';
import { checkCondition, checkNumber, checkTyped, checkValue, constantOf, faulty, reject } from './expressions';
import { insertion, replacement } from './fixes';
import { noteLineMention, placeLabel } from './jumps';
import { hiddenVariable } from './names';
import { checkPortSelect, checkSeize } from './real-time/blocks';
import { checkTarget } from './references';
import type { Definition } from './scopes';
import { checkCaseItems, type Interval } from './select-case';
import { checkStatement, noteKeyword } from './statements';

export function checkRoutine(checker: Checker): void {
  const { routine, head, body, closing } = checker.definition;
  checker.scope.announced.add(routine);
  if (head?.statement?.kind === 'def') return checkDefValue(checker, head.statement);
  routine.body = checkBlocks(checker, body);
  visitFrameLine(checker, closing, routine.body);
  const { findings } = checker.program;
  const needsResult = routine.result && !checker.setsResult && !findings.doubtful.has(keyOf(routine.name));
  if (needsResult) findings.report(routine.span, nameProblems.noResult(routine.name));
}

function checkDefValue(checker: Checker, node: Syntax.StatementOf<'def'>): void {
  const { routine } = checker;
  if (!routine.result) return;
  const value = checkTyped(checker, node.value, routine.result.type);
  routine.body = [{ kind: 'assign', span: checker.span(node), targets: [{ kind: 'variable', variable: routine.result }], value }];
}

export function checkBlocks(checker: Checker, blocks: readonly Block[]): Statement[] {
  const statements: Statement[] = [];
  for (const block of blocks) {
    const line = firstLineOf(block);
    checker.line = line;
    placeLabel(checker, statements);
    const definition = checker.scope.definitions.get(line);
    if (definition) {
      checkInternalProcedure(checker, definition, line);
    } else if (isStructure(block)) {
      if (line.statement) noteKeyword(checker, line.statement);
      checkStructure(checker, block, statements);
    } else {
      const statement = line.statement && checkStatement(checker, line.statement);
      if (statement) statements.push(statement);
    }
  }
  return statements;
}

function checkInternalProcedure(checker: Checker, definition: Definition, head: Line): void {
  const node = head.statement as Syntax.Statement;
  noteKeyword(checker, node);
  if (checker.outer || checker.region.kind !== 'routine') {
    checker.report(node, node.kind === 'def' ? structureProblems.nestedDef() : structureProblems.nestedProcedure());
  }
  const { result, variables } = definition.routine;
  if (result && variables.some(fixedSizeOf)) checker.scope.optionsInUse.add('ARITHMETIC');
  checkRoutine(new Checker(checker.program, checker.scope, definition, head, checker.outer ?? checker));
}

/** Moves to a line of a block's frame. Given statements, jumps to that line go to their end. */
export function visitFrameLine(checker: Checker, line: Line | undefined, statements?: Statement[]): Syntax.Statement | undefined {
  if (!line) return undefined;
  checker.line = line;
  if (statements) placeLabel(checker, statements);
  if (line.statement) noteKeyword(checker, line.statement);
  return line.statement;
}

function checkStructure(checker: Checker, structure: Structure, into: Statement[]): void {
  const node = structure.parts[0].head.statement;
  if (structure.type === 'IF') return checker.within({ kind: 'part' }, () => checkIfBlock(checker, structure, into));
  if (node?.kind === 'select') return checker.within({ kind: 'part' }, () => checkSelect(checker, structure, node, into));
  if (node?.kind === 'for') return checkFor(checker, structure, node, into);
  if (node?.kind === 'do') return checkDo(checker, structure, node, into);
  if (node?.kind === 'when') return checkWhen(checker, structure, node, into);
  if (node?.kind === 'handler') return checkDetachedHandler(checker, structure, node);
  if (node?.kind === 'seize') return checkSeize(checker, structure, node, into);
  if (node?.kind === 'port-select') return checker.within({ kind: 'part' }, () => checkPortSelect(checker, structure, node, into));
  // The first line is broken, but the others can still be checked.
  const kind = structure.type === 'FOR' ? 'for' : structure.type === 'DO' ? 'do' : structure.type === 'SEIZE' ? 'seize' : 'part';
  structure.parts.forEach(({ body }, index) => {
    const handles = structure.type === 'HANDLER' || (structure.type === 'WHEN' && index > 0);
    checker.within({ kind: handles ? 'handler' : kind, exit: { number: 0 } }, () => visitFrameLine(checker, structure.closing, checkBlocks(checker, body)));
  });
}

export function checkPart(checker: Checker, { body }: Part): Statement[] {
  return checker.within({ kind: 'part' }, () => checkBlocks(checker, body));
}

function checkIfBlock(checker: Checker, { parts, closing }: Structure, into: Statement[]): void {
  const arms: Arm[] = [];
  let otherwise: Statement[] | undefined;
  for (const part of parts) {
    const node = part === parts[0] ? part.head.statement : visitFrameLine(checker, part.head);
    if (otherwise && node) checker.report(node, structureProblems.afterLastPart(node.kind.toUpperCase(), 'ELSE'));
    const condition = node?.kind === 'if-line' || node?.kind === 'elseif' ? checkCondition(checker, node.condition) : undefined;
    const body = checkPart(checker, part);
    if (condition) arms.push({ span: contentSpan(part.head), condition, body });
    else if (node?.kind === 'else') otherwise = body;
  }
  into.push({ kind: 'if', span: contentSpan(parts[0].head), arms, otherwise: otherwise ?? [] });
  visitFrameLine(checker, closing, into);
}

function checkSelect(checker: Checker, { parts: [first, ...cases], closing }: Structure, node: Syntax.StatementOf<'select'>, into: Statement[]): void {
  const value = checkValue(checker, node.value);
  const selector = hiddenVariable(checker, typeOf(value), node);
  if (!cases.some(({ head: { statement } }) => statement?.kind !== 'case' || statement.items.length > 0)) {
    checker.report(node, structureProblems.needsPart('SELECT CASE', 'CASE'));
  }
  checkBeforeFirstCase(checker, first);
  const arms: Arm[] = [];
  const taken: Interval[] = [];
  let otherwise: Statement[] | undefined;
  for (const part of cases) {
    const head = visitFrameLine(checker, part.head);
    const items = head?.kind === 'case' ? head.items : undefined;
    if (head?.kind === 'port-case') checker.report(head, structureProblems.outside(`CASE ${head.verb}`, 'SELECT ON PORT'));
    if (otherwise && head) checker.report(head, structureProblems.afterLastPart('CASE', 'CASE ELSE'));
    if (value.kind === 'library' && value.entry.name === 'EXLINE') items?.forEach((item) => noteLineMention(checker, item));
    const condition = items?.length && value !== faulty ? checkCaseItems(checker, items, selector, taken) : undefined;
    const body = checkPart(checker, part);
    if (condition) arms.push({ span: contentSpan(part.head), condition, body });
    else if (items?.length === 0) otherwise = body;
  }
  into.push({ kind: 'select', span: contentSpan(first.head), selector, value, arms, otherwise });
  visitFrameLine(checker, closing, into);
}

export function checkBeforeFirstCase(checker: Checker, { body }: Part): void {
  for (const line of body.map(firstLineOf)) {
    const kind = line.statement?.kind ?? 'remark';
    if (kind !== 'remark' && kind !== 'broken') checker.program.findings.report(contentSpan(line), structureProblems.beforeFirstCase());
  }
}

function checkFor(checker: Checker, { parts: [part], closing }: Structure, node: Syntax.StatementOf<'for'>, into: Statement[]): void {
  const span = checker.span(node);
  const { variable: name } = node;
  const target = name.key.endsWith('$')
    ? void reject(checker, name, 'numeric-variable')
    : checkTarget(checker, { kind: 'reference', start: name.start, end: name.end, name, lists: [] });
  const variable = target?.kind === 'variable' ? target.variable : undefined;
  if (variable && checker.enclosing(({ loopVariable }) => loopVariable === variable)) {
    checker.report(name, structureProblems.reusedLoopVariable(name.text));
  }
  const setup: Assignment[] = [];
  const keep = (operand: Syntax.Expression): Expression => {
    const value = checkNumber(checker, operand);
    if (isShortConstant(operand)) return value;
    const hidden: Expression = { kind: 'variable', variable: hiddenVariable(checker, 'numeric', operand) };
    setup.push({ kind: 'assign', span, targets: [hidden], value });
    return hidden;
  };
  const from = checkNumber(checker, node.from);
  const limit = keep(node.to);
  const step: Expression = node.step ? keep(node.step) : { kind: 'number', text: '1' };
  const exit: Label = { number: 0 };
  const body = checker.within({ kind: 'for', exit, loopVariable: variable }, () => {
    const statements = checkBlocks(checker, part.body);
    const next = visitFrameLine(checker, closing, statements);
    if (next?.kind !== 'next') return statements;
    if (!next.variable) checker.report(next, structureProblems.bareNext(name.text), insertion(checker.span(next).end, ` ${name.text}`));
    else if (next.variable.key !== name.key) {
      checker.report(next.variable, structureProblems.wrongNext(next.variable.text, name.text), replacement(checker.span(next.variable), name.text));
    } else if (variable) checker.note(next.variable, variable, 'write');
    return statements;
  });
  if (variable) into.push({ kind: 'for', span, variable, setup, from, limit, step, body, endSpan: contentSpan(closing ?? part.head) });
  into.push({ kind: 'label', label: exit });
}

/** A constant that storing would neither round nor reject, in any arithmetic. */
function isShortConstant(node: Syntax.Expression): boolean {
  const number = node.kind === 'unary' ? node.operand : node;
  return constantOf(node) !== undefined && number.kind === 'number' && /^[\d.]{1,15}$/.test(number.text);
}

function checkLoopTest(checker: Checker, node: Syntax.Statement | undefined): Condition | undefined {
  const test = node?.kind === 'do' || node?.kind === 'loop' ? node.test : undefined;
  const condition = test && checkCondition(checker, test.condition);
  return condition && test.until ? { kind: 'not', operand: condition } : condition;
}

function checkDo(checker: Checker, { parts: [part], closing }: Structure, node: Syntax.Statement, into: Statement[]): void {
  const before = checkLoopTest(checker, node);
  const exit: Label = { number: 0 };
  checker.within({ kind: 'do', exit }, () => {
    const body = checkBlocks(checker, part.body);
    const after = checkLoopTest(checker, visitFrameLine(checker, closing, body));
    into.push({ kind: 'do', span: contentSpan(part.head), before, after, body, endSpan: contentSpan(closing ?? part.head) });
  });
  into.push({ kind: 'label', label: exit });
}

function checkWhen(checker: Checker, { parts: [part, ...uses], closing }: Structure, node: Syntax.StatementOf<'when'>, into: Statement[]): void {
  const span = checker.span(node);
  if (checker.inHandler) checker.report(node, structureProblems.whenInHandler());
  let handler = node.handler && checker.definition.handlers.get(node.handler.key);
  if (node.handler && handler) checker.note(node.handler, handler, 'read');
  else if (node.handler) checker.report(node.handler, structureProblems.unknownHandler(node.handler.text));
  else if (uses.length === 0 && closing) checker.report(node, structureProblems.needsPart('WHEN EXCEPTION IN', 'USE'));
  const body = checker.within({ kind: 'when' }, () => {
    const statements = checkBlocks(checker, part.body);
    visitFrameLine(checker, uses[0]?.head ?? closing, statements);
    return statements;
  });
  for (const use of uses) {
    if (handler ?? node.handler) checker.program.findings.report(contentSpan(use.head), structureProblems.misplaced('USE'));
    handler = { kind: 'handler', name: 'USE', span: contentSpan(use.head), body: [] };
    checker.routine.handlers.push(handler);
    checkHandler(checker, handler, use, closing);
  }
  if (handler) into.push({ kind: 'when', span, body, handler });
}

function checkDetachedHandler(checker: Checker, { parts: [part], closing }: Structure, node: Syntax.StatementOf<'handler' | 'module'>): void {
  if (checker.region.kind !== 'routine') checker.report(node, structureProblems.misplaced('HANDLER'));
  const handler = checker.definition.handlers.get(node.name.key);
  if (handler) checkHandler(checker, handler, part, closing);
}

function checkHandler(checker: Checker, handler: Handler, { body }: Part, closing: Line | undefined): void {
  checker.within({ kind: 'handler' }, () => {
    handler.body = checkBlocks(checker, body);
    visitFrameLine(checker, closing, handler.body);
  });
}
