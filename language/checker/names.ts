import { findFunction, reservedWords } from '../catalogue/catalogue';
import { type NameKind, nameProblems } from '../messages/problems/names';
import type { ArrayVariable, Bounds, Routine, ValueType, Variable } from '../program/symbols';
import type { Span } from '../source/span';
import type { Name } from '../syntax/tree';
import type { Checker } from './checker';
import type { ProgramScope, Value } from './scopes';

export function typeOfName(name: string): ValueType {
  return name.endsWith('$') ? 'string' : 'numeric';
}

export function isFunction(routine: Routine): boolean {
  return routine.kind === 'def' || routine.kind === 'function';
}

export function kindOf({ kind }: Value): NameKind {
  return kind === 'def' ? 'function' : kind === 'main' ? 'program' : kind;
}

/** What a name stands for here, built-ins and undeclared external functions aside. */
export function lookUp(checker: Checker, key: string): Value | undefined {
  const { definition, scope, program } = checker;
  const found = definition.locals.get(key) ?? scope.definition.locals.get(key) ?? scope.values.get(key);
  if (found) return found;
  const member = key.includes('.')
    ? publicMember(program, key)
    : (scope.module?.members.get(key) ?? program.units[0].members.get(key))?.value;
  return member?.kind === 'sub' || member?.kind === 'picture' ? undefined : member;
}

/** Finds `module.name`. */
export function publicMember(program: ProgramScope, key: string): Value | undefined {
  const [moduleName, name] = key.split('.');
  const member = program.modules.get(moduleName)?.members.get(name);
  return member?.isPublic ? member.value : undefined;
}

/** Reports a name that nothing may be given. */
export function checkNewName(checker: Checker, name: Name): void {
  if (reservedWords.has(name.key)) checker.report(name, nameProblems.reserved(name.key));
  if (name.key.includes('.')) checker.report(name, nameProblems.qualified(name.text));
}

export function createVariable(owner: Routine, name: string, span: Span, origin: Variable['origin']): Variable {
  const variable: Variable = { kind: 'variable', name, span, type: typeOfName(name), owner, origin };
  owner.variables.push(variable);
  return variable;
}

export function createArray(
  owner: Routine, name: string, span: Span, origin: Variable['origin'], rank: number, bounds?: readonly Bounds[],
): ArrayVariable {
  const array: ArrayVariable = { kind: 'array', name, span, type: typeOfName(name), owner, origin, rank, bounds };
  owner.variables.push(array);
  return array;
}

/** A variable that the program cannot name, such as the limit of a FOR. */
export function hiddenVariable(checker: Checker, type: ValueType, node: Span): Variable {
  return createVariable(checker.routine, type === 'string' ? '$' : '', checker.span(node), 'hidden');
}

/** Gives a name to the whole unit. */
export function addToUnit(checker: Checker, name: Name, value: Value): void {
  if (name.key.includes('.')) checker.report(name, nameProblems.notPublic(name.text));
  else checkNewName(checker, name);
  if (checker.scope.usedBuiltins.has(name.key) && findFunction(name.key)) checker.report(name, nameProblems.hidesBuiltin(name.key));
  checker.scope.values.set(name.key, value);
}

/** Numbers cannot pass between units of different arithmetics. */
export function checkSameArithmetic(checker: Checker, name: Name, other: Routine): void {
  const [here, there] = [checker.options.arithmetic, other.unit.options.arithmetic];
  if (here !== there) checker.report(name, nameProblems.mixedArithmetic(name.text, optionWord(here), optionWord(there)));
}

export function optionWord(arithmetic: string): string {
  return arithmetic === 'high' ? 'DECIMAL_HIGH' : arithmetic.toUpperCase();
}
