import { findStatement } from '../catalogue/catalogue';
import { nameProblems } from '../messages/problems/names';
import { minimalLacks, operandProblems } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import type { Argument, Expression } from '../program/expressions';
import type { Call, Statement } from '../program/statements';
import type { FormalParameter, Routine } from '../program/symbols';
import type * as Syntax from '../syntax/tree';
import { checkBuiltinStatement } from './builtins';
import type { Checker } from './checker';
import { checkNumber, checkString, checkTyped, checkValue, faulty, reject } from './expressions';
import { replacement } from './fixes';
import { noteInternalCall } from './likely-mistakes/loop-variable';
import { checkTransform } from './matrices';
import { checkSameArithmetic, isFunction, publicMember } from './names';
import { checkWholeArray, hasRank, wholeArrayOf } from './references';
import { findSimilar } from './similar';
import { checkSharedSize } from './sizes';

export function checkFunctionCall(checker: Checker, name: Syntax.Name, routine: Routine, list?: Syntax.ArgumentList): Expression {
  if (routine === checker.routine) checker.report(name, operandProblems.notMinimal(minimalLacks.recursion));
  if (checker.program.needHandler.has(routine)) checkHandlerContext(checker, name);
  const checked = checkInvocation(checker, name, routine, list);
  return checked ? { kind: 'call', routine, arguments: checked } : faulty;
}

/** EXTYPE and EXLINE belong in a handler, or in a procedure that a handler may call. */
export function checkHandlerContext(checker: Checker, name: Syntax.Name): void {
  if (checker.inHandler) return;
  if (checker.routine.kind === 'def') checker.program.needHandler.add(checker.routine);
  if (checker.routine.kind === 'main' || checker.routine.kind === 'module') checker.report(name, structureProblems.outsideHandler(name.key));
}

export function checkCall(checker: Checker, node: Syntax.StatementOf<'call' | 'draw'>): Call | undefined {
  const kind = node.kind === 'call' ? 'sub' : 'picture';
  const routine = findProcedure(checker, node.name.key, kind);
  if (!routine && checker.program.findings.mayBeDefined(node.name.key)) return undefined;
  if (!routine) {
    const { scope, program } = checker;
    const known = (program.findings.maySuggest() ? [...scope.procedures, ...program.externals] : []).filter(([, other]) => other.kind === kind);
    const similar = findSimilar(node.name.key, known.map(([key]) => key));
    const fix = similar === undefined ? undefined : replacement(checker.span(node.name), known.find(([key]) => key === similar)?.[1].name ?? similar);
    checker.report(node.name, nameProblems.undefinedProcedure(node.name.text, kind.toUpperCase(), similar), fix);
    checkLooseArguments(checker, node.list);
    return undefined;
  }
  const checked = checkInvocation(checker, node.name, routine, node.list);
  return checked && { kind: 'call', span: checker.span(node), routine, arguments: checked };
}

export function checkDraw(checker: Checker, node: Syntax.StatementOf<'call' | 'draw'>): Statement | undefined {
  const builtin = findProcedure(checker, node.name.key, 'picture') ? undefined : findStatement(`DRAW ${node.name.key}`);
  const clauses = node.list ? [{ ...node.list, keyword: '(' }] : [];
  const picture = builtin
    ? checkBuiltinStatement(checker, { ...node, kind: 'command', name: builtin.name, nameSpan: node.name, clauses, items: [] }, builtin)
    : checkCall(checker, node);
  const transform = node.transform ? checkTransform(checker, node.transform) : [];
  return picture && { kind: 'draw', span: checker.span(node), picture, transform };
}

export function checkChain(checker: Checker, node: Syntax.StatementOf<'chain'>): Statement {
  const program = checkString(checker, node.program);
  return { kind: 'chain', span: checker.span(node), program, arguments: checkLooseArguments(checker, node.list) };
}

/** Arguments whose parameters are not known. */
function checkLooseArguments(checker: Checker, list: Syntax.ArgumentList | undefined): Argument[] {
  return (list?.items ?? []).map((item): Argument => {
    const array = wholeArrayOf(checker, item) && checkWholeArray(checker, item, 'read');
    return array ? { kind: 'whole-array', array } : { kind: 'by-value', value: checkValue(checker, item) };
  });
}

function findProcedure({ scope, program }: Checker, key: string, kind: 'sub' | 'picture'): Routine | undefined {
  const candidates = [
    scope.procedures.get(key),
    key.includes('.') ? publicMember(program, key) : scope.module?.members.get(key)?.value,
    program.externals.get(key),
  ];
  return candidates.find((candidate): candidate is Routine => candidate?.kind === kind);
}

function checkInvocation(checker: Checker, name: Syntax.Name, routine: Routine, list?: Syntax.ArgumentList): Argument[] | undefined {
  checker.note(name, routine, 'read');
  checkAnnounced(checker, name, routine);
  if (routine.parent) noteInternalCall(checker, routine);
  const { parameters, result } = routine;
  if ([...parameters, result].some((item) => item && item.kind !== 'channel' && item.type === 'numeric')) {
    checkSameArithmetic(checker, name, routine);
  }
  const isEmpty = list?.items.length === 1 && list.items[0].kind === 'empty';
  if (isEmpty) checker.reportEmptyParentheses(list);
  const items = !list || isEmpty ? [] : list.items;
  if (items.length !== parameters.length) {
    checker.report(list ?? name, operandProblems.argumentCount(name.text, parameters.length, items.length));
    return undefined;
  }
  const checked = items.map((item, index) => checkArgument(checker, item, parameters[index], !isFunction(routine)));
  return checked.every((argument) => argument !== undefined) ? checked : undefined;
}

/** The standard wants a procedure defined or declared before it is used. It lets an internal SUB off. */
function checkAnnounced(checker: Checker, name: Syntax.Name, routine: Routine): void {
  const { scope } = checker;
  const inOwnModule = routine.unit.module !== undefined && [scope.unit, scope.unit.module].includes(routine.unit.module);
  if (scope.announced.has(routine) || inOwnModule || (routine.kind === 'sub' && routine.parent)) return;
  const declaration = declarationOf(routine, name.text);
  checker.report(name, nameProblems.needsDeclaration(declaration), checker.declarationFix(declaration));
  // One declaration will serve all the uses.
  scope.announced.add(routine);
}

export function declarationOf(routine: Routine, name: string): string {
  return `DECLARE ${routine.parent ? '' : 'EXTERNAL '}${routine.kind.toUpperCase()} ${name}`;
}

function checkArgument(checker: Checker, node: Syntax.Expression, parameter: FormalParameter, shares: boolean): Argument | undefined {
  if (parameter.kind === 'channel') {
    if (node.kind !== 'channel') return void reject(checker, node, 'channel');
    return { kind: 'channel-argument', number: checkNumber(checker, node.number) };
  }
  if (parameter.kind === 'array') {
    const array = checkWholeArray(checker, node, shares ? 'shared' : 'read', parameter.type);
    if (array && shares) checkSharedSize(checker, node, array, parameter);
    return array && hasRank(checker, node, array, parameter.rank) ? { kind: 'whole-array', array } : undefined;
  }
  const value = checkTyped(checker, node, parameter.type);
  if (!shares || node.kind !== 'reference' || (value.kind !== 'variable' && value.kind !== 'element')) return { kind: 'by-value', value };
  checkSharedSize(checker, node, value.kind === 'variable' ? value.variable : value.array, parameter);
  const nameEnd = checker.span(node.name).end;
  const mention = checker.program.findings.occurrences.findLast(({ end }) => end === nameEnd);
  if (mention) mention.role = 'shared';
  return { kind: 'by-reference', target: value };
}
