import { entries, findFunction, reservedWords } from '../catalogue/catalogue';
import type { FunctionEntry } from '../catalogue/entry';
import { isStrict } from '../dialect';
import { nameProblems } from '../messages/problems/names';
import { operandProblems } from '../messages/problems/operands';
import type { ElementReference, Expression, Target, VariableReference } from '../program/expressions';
import type { ArrayVariable, Routine, ValueType, Variable } from '../program/symbols';
import type * as Syntax from '../syntax/tree';
import { checkBuiltinFunction, existsHere } from './builtins';
import { checkFunctionCall } from './calls';
import type { Checker } from './checker';
import { checkNumber, checkValue, faulty, reject, requireType } from './expressions';
import { replacement } from './fixes';
import { declareLateArray } from './late-arrays';
import { noteSubscripts } from './likely-mistakes/subscript';
import { addToUnit, checkSameArithmetic, createArray, createVariable, isFunction, lookUp, typeOfName } from './names';
import { bracketsOf, checkBrackets, reportForeignFunction } from './other-basics';
import { platformBoundFunction } from './platform-bound';
import { isBuiltIn } from './referents';
import { findSimilar } from './similar';

type Meaning = Variable | ArrayVariable | Routine | FunctionEntry;
type Use = 'read' | 'write' | 'shared';
type Slice = Syntax.Expression & { readonly kind: 'range' | 'slice' };

/** Tells the subscripts or arguments of a reference from its substring. */
export function partsOf({ lists }: Syntax.Reference): { list?: Syntax.ArgumentList; slice?: Slice; surplus?: Syntax.ArgumentList } {
  const last = lists.at(-1)?.items;
  if (last?.length === 1 && last[0].kind === 'slice') return { list: lists.length > 1 ? lists[0] : undefined, slice: last[0] };
  return { list: lists[0], surplus: lists[1] };
}

/** What a name means, without making a variable of it. */
export function meaningOf(checker: Checker, { key }: Syntax.Name, hasArguments: boolean): Meaning | undefined {
  const value = lookUp(checker, key);
  if (value && !(value.kind === 'variable' && hasArguments && findFunction(key))) return value;
  const isBareExtext = key === 'EXTEXT$' && checker.inHandler && !isStrict(checker.dialect);
  if (!hasArguments && !reservedWords.has(key) && !isBareExtext) return undefined;
  const builtin = findFunction(key);
  const external = checker.program.externals.get(key);
  if (external && isFunction(external) && !(builtin && builtin.module !== 'true-basic' && existsHere(checker, builtin))) return external;
  return builtin;
}

export function checkReference(checker: Checker, node: Syntax.Reference): Expression {
  const { list, slice, surplus } = partsOf(node);
  const meaning = meaningOf(checker, node.name, list !== undefined);
  if (!meaning || meaning.kind === 'variable' || meaning.kind === 'array') return checkStorage(checker, node, meaning, 'read') ?? faulty;
  const brackets = bracketsOf(checker, node.lists);
  if (brackets) {
    const value = checkReference(checker, { ...node, lists: node.lists.slice(0, -1) });
    return checkBrackets(checker, requireType(checker, node.name, value, 'string'), brackets);
  }
  if (slice ?? surplus) checker.report((slice ?? surplus) as Slice, operandProblems.substringOfValue());
  if (!isBuiltIn(meaning)) return checkFunctionCall(checker, node.name, meaning, list);
  if (lookUp(checker, node.name.key)) checker.report(node.name, nameProblems.hidesBuiltin(node.name.key));
  return checkBuiltinFunction(checker, node.name, meaning, list);
}

/** Something that a value can be stored in. */
export function checkTarget(checker: Checker, node: Syntax.Expression, type?: ValueType): Target | undefined {
  if (node.kind !== 'reference') return void reject(checker, node, 'variable');
  if (type && typeOfName(node.name.key) !== type) return void reject(checker, node, type);
  checker.scope.optionsInUse.add(node.name.key.endsWith('$') ? 'COLLATE' : 'ARITHMETIC');
  const value = lookUp(checker, node.name.key);
  if (!value || value.kind === 'variable' || value.kind === 'array') return checkStorage(checker, node, value, 'write');
  checker.report(node.name, operandProblems.assignsFunction(node.name.text));
  return undefined;
}

function checkStorage(
  checker: Checker, node: Syntax.Reference, known: Variable | ArrayVariable | undefined, role: 'read' | 'write',
): Target | undefined {
  const { name } = node;
  const { list, slice, surplus } = partsOf(node);
  const storage = known ?? declareImplicitly(checker, name, list);
  if (!storage) {
    // An unknown name may be a function, whose arguments may be strings or whole arrays.
    for (const item of list?.items ?? []) {
      if (wholeArrayOf(checker, item)) checkWholeArray(checker, item, 'read');
      else checkValue(checker, item);
    }
    return undefined;
  }
  const subscripts = list?.items.map((item) => checkNumber(checker, item)) ?? [];
  noteStorage(checker, name, storage, role);
  let subject: VariableReference | ElementReference;
  if (storage.kind === 'variable') {
    if (list) return void checker.report(node, operandProblems.notAnArray(name.text));
    subject = { kind: 'variable', variable: storage };
  } else {
    if (!list) return void checker.report(name, operandProblems.needsSubscripts(name.text));
    if (!hasRank(checker, node, storage, subscripts.length)) return undefined;
    noteSubscripts(checker, storage, list);
    subject = { kind: 'element', array: storage, subscripts };
  }
  if (surplus) return void checker.report(surplus, nameProblems.badDeclarator());
  if (!slice) return subject;
  if (storage.type !== 'string') return void reject(checker, name, 'string');
  const brackets = bracketsOf(checker, node.lists);
  if (brackets) {
    const inParentheses = `(${checker.textOf(slice)})`;
    checker.report(brackets, operandProblems.spelling(inParentheses), replacement(checker.span(brackets), inParentheses));
  }
  return { kind: 'substring', subject, from: checkNumber(checker, slice.from), to: checkNumber(checker, slice.to) };
}

function noteStorage(checker: Checker, name: Syntax.Name, storage: Variable | ArrayVariable, role: Use): void {
  checker.note(name, storage, role);
  if (storage.type === 'numeric' && storage.owner.unit !== checker.scope.unit) checkSameArithmetic(checker, name, storage.owner);
}

function declareImplicitly(checker: Checker, name: Syntax.Name, list?: Syntax.ArgumentList): Variable | ArrayVariable | undefined {
  const owner = checker.scope.definition.routine;
  const upper = checker.dialect.implicitUpperBound;
  let storage: Variable | ArrayVariable;
  if (!list) {
    storage = createVariable(owner, name.text, checker.span(name), 'implicit');
  } else if (upper !== undefined && name.key.length === 1) {
    checkRankLimit(checker, list);
    const bounds = list.items.map(() => ({ lower: checker.options.base, upper }));
    storage = createArray(owner, name.text, checker.span(name), 'implicit', bounds.length, bounds);
    checker.scope.optionsInUse.add('BASE');
  } else {
    return declareLateArray(checker, name) ?? void reportUndeclared(checker, name, list);
  }
  addToUnit(checker, name, storage);
  return storage;
}

export function checkRankLimit(checker: Checker, list: Syntax.ArgumentList): void {
  const { maxRank } = checker.dialect;
  if (list.items.length > maxRank) checker.report(list, nameProblems.tooManyDimensions(maxRank));
  else if (list.items.length === 4) checker.report(list, nameProblems.fourDimensions());
}

function reportUndeclared(checker: Checker, name: Syntax.Name, list?: Syntax.ArgumentList): void {
  if (checker.program.findings.mayBeDefined(name.key) || (list && reportForeignFunction(checker, name, list))) return;
  const platformBound = platformBoundFunction(name.key);
  if (platformBound) return checker.report(name, platformBound);
  if (!checker.program.findings.maySuggest()) return checker.report(name, nameProblems.notDeclared(name.text, undefined));
  const own = [...checker.scope.values, ...checker.definition.locals].filter(([, { kind }]) => kind !== 'variable').map(([key]) => key);
  const builtins = entries.filter(({ kind }) => kind === 'function').map((entry) => entry.name);
  const similar = findSimilar(name.key, [...own, ...checker.program.externals.keys(), ...builtins]);
  checker.report(name, nameProblems.notDeclared(name.text, similar), similar ? replacement(checker.span(name), similar) : undefined);
}

export function hasRank(checker: Checker, node: Syntax.Expression, array: ArrayVariable, rank: number): boolean {
  if (array.rank !== rank) checker.report(node, operandProblems.wrongRank(array.name, array.rank, rank));
  return array.rank === rank;
}

/** The array that a node names as a whole, if it does. `a()` and `a(,)` are accepted for `a`. */
export function wholeArrayOf(checker: Checker, node: Syntax.Expression): ArrayVariable | undefined {
  if (node.kind !== 'reference' || !node.lists.every(({ items }) => items.every(({ kind }) => kind === 'empty'))) return undefined;
  const value = lookUp(checker, node.name.key);
  return value?.kind === 'array' ? value : undefined;
}

/** The array that a reference starts with, whatever follows its name. */
export function checkArrayName(checker: Checker, node: Syntax.Expression, role: Use): ArrayVariable | undefined {
  const value = node.kind === 'reference' ? lookUp(checker, node.name.key) ?? declareLateArray(checker, node.name) : undefined;
  if (node.kind === 'reference' && !value) return void reportUndeclared(checker, node.name);
  if (node.kind !== 'reference' || value?.kind !== 'array') return void reject(checker, node, 'array');
  noteStorage(checker, node.name, value, role);
  if (role !== 'read') checker.program.suspicions.reshaped.add(value);
  return value;
}

export function checkWholeArray(checker: Checker, node: Syntax.Expression, role: Use, type?: ValueType): ArrayVariable | undefined {
  const array = checkArrayName(checker, node, role);
  if (!array || node.kind !== 'reference') return undefined;
  if (!wholeArrayOf(checker, node)) return void reject(checker, node, 'array');
  if (node.lists.length > 0) checker.reportEmptyParentheses(node.lists[0]);
  return type && array.type !== type ? void reject(checker, node, `${type}-array`) : array;
}
