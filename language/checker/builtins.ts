import type { Entry, FunctionEntry, Parameter, StatementEntry } from '../catalogue/entry';
import { operandProblems } from '../messages/problems/operands';
import type { BuiltinArgument, Expression, LibraryCall } from '../program/expressions';
import type { BuiltinStatement } from '../program/statements';
import type { Span } from '../source/span';
import { type ArgumentList, type Command, isExpression, type Item, type Name, type Expression as Operand } from '../syntax/tree';
import { checkHandlerContext } from './calls';
import type { Checker } from './checker';
import { checkNumber, checkString, checkValue, faulty, reject } from './expressions';
import { type Match, matchForm, type Operands } from './forms';
import { checkFormat } from './jumps';
import { checkMatrixOperand, checkRedimension } from './matrices';
import { optionWord } from './names';
import { checkArrayName, checkTarget, checkWholeArray, hasRank, wholeArrayOf } from './references';

export function existsHere(checker: Checker, entry: FunctionEntry): boolean {
  return entry.arithmetics?.includes(checker.options.arithmetic) ?? true;
}

export function checkBuiltinFunction(checker: Checker, name: Name, entry: FunctionEntry, list?: ArgumentList): Expression {
  if (entry.result === 'matrix' || entry.result === 'transform') return reject(checker, name, 'value');
  if (entry.name === 'TAB') return reject(checker, name, 'value');
  const call = checkLibraryCall(checker, name, entry, list);
  if (!call || entry.result !== 'math') return call ?? faulty;
  return { kind: 'math', entry, operands: call.arguments.flatMap((argument) => (argument?.kind === 'values' ? argument.values : [])) };
}

export function checkLibraryCall(checker: Checker, name: Name, entry: FunctionEntry, list?: ArgumentList): LibraryCall | undefined {
  checker.scope.usedBuiltins.add(entry.name);
  if (entry.result !== 'string') checker.scope.optionsInUse.add('ANGLE');
  if (entry.name === 'EXTYPE' || entry.name === 'EXLINE') checkHandlerContext(checker, name);
  if (!existsHere(checker, entry)) {
    const needed = entry.arithmetics?.length === 1 ? entry.arithmetics[0] : 'decimal';
    const fix = checker.scope.givenOptions.has('ARITHMETIC') ? undefined : checker.declarationFix(`OPTION ARITHMETIC ${optionWord(needed)}`);
    return void checker.report(name, operandProblems.needsArithmetic(entry.name, optionWord(needed)), fix);
  }
  const isEmpty = list?.items.some(({ kind }) => kind === 'empty');
  const match = isEmpty ? undefined : matchForm(checker, entry.forms, new Map([['', list?.items ?? []]]));
  checker.use(name, entry, match?.form);
  if (!match) return void checker.report(list ?? name, operandProblems.wrongOperands(entry.name, entry.syntax));
  return { kind: 'library', entry, form: match.form, arguments: checkArguments(checker, list ?? name, entry, match) };
}

export function checkBuiltinStatement(checker: Checker, command: Command, entry: StatementEntry): BuiltinStatement | undefined {
  const operands = operandsOf(checker, command);
  const match = matchForm(checker, entry.forms ?? [], operands);
  checker.use(command.nameSpan, entry, match?.form);
  if (!match) return void checker.report(command, operandProblems.wrongOperands(entry.name, entry.syntax));
  const outputNames = match.operands.flatMap((items, index) =>
    (match.form.parameters[index].output ? items?.map((item) => checker.textOf(item)) ?? [] : []));
  const checked = checkArguments(checker, command, entry, match);
  return { kind: 'builtin', span: checker.span(command), entry, form: match.form, arguments: checked, outputNames };
}

function operandsOf(checker: Checker, { channel, clauses, items }: Command): Operands {
  const last = items.at(-1);
  const endsOpen = last?.kind === 'separator' && last.text === ';';
  const operands = new Map<string, readonly Item[]>([['', endsOpen ? items.slice(0, -1) : items]]);
  if (endsOpen) operands.set(';', []);
  if (channel) operands.set('#', [channel.number]);
  if (items.some((item) => item.kind === 'reference' && item.lists[0]?.items[0].kind === 'any-size')) operands.set('ANY', []);
  for (const clause of clauses) {
    if (operands.has(clause.keyword)) checker.report(clause, operandProblems.repeatedClause(clause.keyword));
    operands.set(clause.keyword, clause.items);
  }
  return operands;
}

function checkArguments(checker: Checker, whole: Span, entry: Entry, { form, operands }: Match): BuiltinArgument[] {
  return form.parameters.map((parameter, index): BuiltinArgument => {
    const items = operands[index];
    if (!items) return undefined;
    if (parameter.type === 'points') return checkPoints(checker, whole, entry, parameter, items);
    return checkArgument(checker, entry, parameter, items.filter(isExpression));
  });
}

function checkArgument(checker: Checker, entry: Entry, parameter: Parameter, items: readonly Operand[]): BuiltinArgument {
  const [first] = items;
  if (parameter.type.endsWith('array')) return checkArrayArgument(checker, entry, parameter, first);
  if (parameter.output) {
    const type = parameter.type === 'string' ? 'string' : 'numeric';
    return { kind: 'outputs', targets: items.flatMap((item) => checkTarget(checker, item, type) ?? []) };
  }
  switch (parameter.type) {
    case 'flag':
      return { kind: 'flag' };
    case 'matrix': {
      const value = checkMatrixOperand(checker, first, parameter.rank);
      return value && { kind: 'matrix', value };
    }
    case 'string-limit':
      return checkStringLimit(checker, first);
    case 'format':
      return { kind: 'values', values: [checkFormat(checker, first)] };
    case 'string':
      return { kind: 'values', values: [checkString(checker, first)] };
    case 'value':
    case 'values':
      return { kind: 'values', values: items.map((item) => checkValue(checker, item)) };
    default:
      return { kind: 'values', values: items.map((item) => checkNumber(checker, item)) };
  }
}

function checkArrayArgument(checker: Checker, entry: Entry, { type, rank }: Parameter, node: Operand): BuiltinArgument {
  const elementType = type === 'array' ? undefined : type === 'string-array' ? 'string' : 'numeric';
  // The statements that read points into an array may give it new bounds.
  const list = node.kind === 'reference' && /^MAT (GET|LOCATE)/.test(entry.name) ? node.lists[0] : undefined;
  const role = entry.kind === 'statement' ? 'write' : 'read';
  const array = checkWholeArray(checker, list && node.kind === 'reference' ? { ...node, lists: [] } : node, role, elementType);
  if (!array || !hasRank(checker, node, array, rank ?? array.rank)) return undefined;
  const bounds = list && list.items[0].kind !== 'any-size' ? checkRedimension(checker, node, array, list) : undefined;
  return { kind: 'whole-array', array, bounds };
}

function checkStringLimit(checker: Checker, node: Operand): BuiltinArgument {
  if (node.kind !== 'reference' || node.lists.length > 0 || !node.name.key.endsWith('$')) return void reject(checker, node, 'string-variable');
  const array = wholeArrayOf(checker, node) && checkArrayName(checker, node, 'read');
  if (array) return { kind: 'string-limit', variable: array };
  const value = checkValue(checker, node);
  return value.kind === 'variable' ? { kind: 'string-limit', variable: value.variable } : void reject(checker, node, 'string-variable');
}

function checkPoints(checker: Checker, whole: Span, entry: Entry, { atLeast = 0 }: Parameter, items: readonly Item[]): BuiltinArgument {
  const points: Expression[][] = [[]];
  for (const item of items) {
    if (isExpression(item)) points[points.length - 1].push(checkNumber(checker, item));
    else if (item.text === ';') points.push([]);
  }
  const fewest = checker.options.arithmetic === 'complex' ? 1 : 2;
  if (points.some(({ length }) => length < fewest || length > 2)) {
    checker.report(whole, operandProblems.wrongOperands(entry.name, entry.syntax));
  } else if (points.length < atLeast) {
    checker.report(whole, operandProblems.tooFewPoints(entry.name, atLeast));
  }
  return { kind: 'points', points };
}
