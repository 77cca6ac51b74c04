import type { StatementEntry } from '../../catalogue/entry';
import { nameProblems } from '../../messages/problems/names';
import { operandProblems } from '../../messages/problems/operands';
import { realTimeProblems } from '../../messages/problems/real-time';
import { type Expression, typeOf } from '../../program/expressions';
import type { WholeArray } from '../../program/matrices';
import { type Field, fieldText, type PortElement, type RealTimeAction } from '../../program/real-time';
import * as Syntax from '../../syntax/tree';
import type { Checker } from '../checker';
import { checkNumber, checkValue, faulty, reject } from '../expressions';
import { checkSameArithmetic } from '../names';
import { checkTarget, checkWholeArray, wholeArrayOf } from '../references';
import { checkPort } from './ports';
import { requireSections } from './sections';

type Check = (checker: Checker, command: Syntax.Command, entry: StatementEntry) => RealTimeAction | undefined;

const inRealTime = (check: Check): Check => (checker, command, entry) => {
  requireSections(checker, command.nameSpan, command.name);
  return check(checker, command, entry);
};

const onEvents = (kind: 'signal' | 'connect' | 'disconnect'): Check => (checker, command) => {
  const events = command.items.filter(Syntax.isExpression).flatMap((item) => checkPort(checker, item, command.name) ?? []);
  return { kind, span: checker.span(command), events };
};

const checks: Readonly<Record<string, Check>> = {
  START: checkStart,
  PARSTOP: (checker, command) => ({ kind: 'parstop', span: checker.span(command) }),
  SIGNAL: onEvents('signal'), 'CONNECT EVENT': onEvents('connect'), 'DISCONNECT EVENT': onEvents('disconnect'),
  'WAIT EVENT': checkWaitEvent,
  'PUT TO': checkOutput, 'SEND TO': checkOutput, 'OUT TO': checkOutput,
  'GET FROM': checkInput, 'RECEIVE FROM': checkInput, 'IN FROM': checkInput,
};

/** The real-time statements that stand on one line, by their names in the catalogue. */
export const realTimeChecks = Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, inRealTime(check)]));

function soleOperand(checker: Checker, command: Syntax.Command, { name, syntax }: StatementEntry): Syntax.Expression | undefined {
  const [operand, surplus] = command.items;
  return Syntax.isExpression(operand) && !surplus ? operand : void checker.report(command, operandProblems.wrongOperands(name, syntax));
}

function checkTimeout(checker: Checker, { clauses }: Syntax.Command): Expression | undefined {
  const clause = clauses.find(({ keyword }) => keyword === 'TIMEOUT');
  return clause && checkNumber(checker, clause.items[0] as Syntax.Expression);
}

function checkStart(checker: Checker, command: Syntax.Command, entry: StatementEntry): RealTimeAction | undefined {
  const operand = soleOperand(checker, command, entry);
  if (!operand) return undefined;
  if (operand.kind !== 'reference' || operand.lists.length > 0) return void reject(checker, operand, 'name');
  const { name } = operand;
  const { externals, findings, isRealTime } = checker.program;
  const routine = externals.get(name.key);
  if (routine?.kind === 'paract') {
    checker.note(name, routine, 'read');
    return { kind: 'start', span: checker.span(command), routine };
  }
  if (isRealTime && !findings.doubtful.has(name.key)) checker.report(name, nameProblems.undefinedProcedure(name.text, 'PARACT'));
  return undefined;
}

function checkWaitEvent(checker: Checker, command: Syntax.Command, entry: StatementEntry): RealTimeAction | undefined {
  const operand = soleOperand(checker, command, entry);
  const event = operand && checkPort(checker, operand, command.name);
  const timeout = checkTimeout(checker, command);
  return event && { kind: 'wait-event', span: checker.span(command), event, timeout };
}

function checkOutput(checker: Checker, command: Syntax.Command): RealTimeAction | undefined {
  const { place, items, timeout } = checkTransfer(checker, command, 'read', (node) => checkValue(checker, node));
  return place && { kind: 'port-output', span: checker.span(command), place, items, timeout };
}

function checkInput(checker: Checker, command: Syntax.Command): RealTimeAction | undefined {
  const { place, items, timeout } = checkTransfer(checker, command, 'write', (node) => checkTarget(checker, node));
  return place && { kind: 'port-input', span: checker.span(command), place, targets: items, timeout };
}

function checkTransfer<Item extends Expression>(
  checker: Checker, command: Syntax.Command, role: 'read' | 'write', checkItem: (node: Syntax.Expression) => Item | undefined,
): { place: PortElement | undefined; items: (Item | WholeArray)[]; timeout: Expression | undefined } {
  const reference = command.clauses[0].items[0] as Syntax.Reference;
  const place = checkPort(checker, reference, command.name);
  const operands = command.items.filter(Syntax.isExpression);
  const items = operands.flatMap((node): (Item | WholeArray)[] => {
    const array = wholeArrayOf(checker, node) && checkWholeArray(checker, node, role);
    const item = array ? { kind: 'whole-array' as const, array } : checkItem(node);
    return item && item !== faulty ? [item] : [];
  });
  const fields = place?.port.structure?.fields;
  if (place && fields && items.length === operands.length) {
    const misfit = items.findIndex((item, index) => !suits(item, fields[index]));
    if (misfit >= 0 || items.length < fields.length) {
      checker.report(operands[misfit] ?? command, realTimeProblems.mismatch(place.port.name, fields.map(fieldText).join(', ')));
    }
    if (fields.some(({ type }) => type === 'numeric') && place.port.binding === undefined) {
      checkSameArithmetic(checker, reference.name, place.port.firstUser ??= checker.routine);
    }
  }
  return { place, items, timeout: checkTimeout(checker, command) };
}

function suits(item: Expression | WholeArray, field: Field | undefined): boolean {
  if (item.kind === 'whole-array') return item.array.type === field?.type && item.array.rank === field.bounds?.length;
  return typeOf(item) === field?.type && !field.bounds;
}
