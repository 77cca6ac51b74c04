import { nameProblems } from '../messages/problems/names';
import { operandProblems } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import type { Dimensioning, Statement } from '../program/statements';
import type { ArrayVariable, Bounds, Routine } from '../program/symbols';
import type { ArgumentList, Declarator, Declared, Expression, StatementOf } from '../syntax/tree';
import { declarationOf } from './calls';
import type { Checker } from './checker';
import { constantOf } from './expressions';
import { checkBounds } from './matrices';
import { addToUnit, checkNewName, createArray, createVariable, isFunction, kindOf, publicMember, typeOfName } from './names';
import { checkRankLimit } from './references';
import type { Value } from './scopes';
import { applySize, checkDeclaredSize } from './sizes';

type Declaration = StatementOf<'declare'>;
type Computed = Dimensioning['arrays'][number];

/** DIM, LOCAL and DECLARE. Arrays with computed bounds give a statement to run. */
export function checkDeclaration(checker: Checker, node: Declaration): Statement | undefined {
  const words = node.keywords.split(' ');
  const what = words[words.length - 1];
  // PUBLIC and SHARE have been read already, because any unit may refer to them.
  if (words[0] === 'PUBLIC' || words[0] === 'SHARE') return undefined;
  const computed: Computed[] = [];
  for (const item of node.items as readonly Declarator[]) {
    if (['DEF', 'FUNCTION', 'SUB', 'PICTURE'].includes(what)) declareProcedure(checker, item, what, words[1] === 'EXTERNAL');
    else if (words[1] === 'EXTERNAL') importVariable(checker, item, what);
    else declareStorage(checker, node, item, computed);
  }
  return computed.length > 0 ? { kind: 'dim', span: checker.span(node), arrays: computed } : undefined;
}

export function declareShared(checker: Checker, node: Declaration): void {
  const [keyword, what] = node.keywords.split(' ');
  const { scope, routine } = checker;
  if (routine.kind === 'main' && keyword === 'PUBLIC') checker.report(node, operandProblems.addedForm(keyword));
  else if (routine.kind !== 'module') return checker.report(node, structureProblems.outside(keyword, 'MODULE'));
  for (const item of node.items) {
    if (item.kind === 'channel') {
      scope.unit.sharedChannels.push(channelNumberOf(checker, item, scope.unit.sharedChannels));
    } else if (what === 'NUMERIC' || what === 'STRING') {
      const computed: Computed[] = [];
      const value = declareStorage(checker, node, item, computed);
      if (computed.length > 0) checker.report(item, nameProblems.constantBoundsNeeded());
      if (value) scope.members.set(item.name.key, { value, isPublic: keyword === 'PUBLIC' });
    } else {
      const member = scope.members.get(item.name.key);
      if (member?.value.kind === what.toLowerCase()) {
        member.isPublic = keyword === 'PUBLIC';
        checker.note(item.name, member.value, 'declaration');
      } else if (routine.kind === 'module') {
        checker.report(item.name, nameProblems.undefinedProcedure(item.name.text, what));
      }
    }
  }
}

export function channelNumberOf(checker: Checker, item: Declared & { kind: 'channel' }, taken: readonly number[]): number {
  const number = item.number.kind === 'number' && /^\d+$/.test(item.number.text) ? Number(item.number.text) : 0;
  if (number < 1 || taken.includes(number)) checker.report(item, nameProblems.channelParameter());
  return number;
}

function declareStorage(checker: Checker, node: Declaration, item: Declarator, computed: Computed[]): Value | undefined {
  const { name, list } = item;
  const { keywords } = node;
  const type = typeOfName(name.key);
  const declaresType = keywords.endsWith('NUMERIC') || keywords.endsWith('STRING');
  if (declaresType && keywords.endsWith('STRING') !== (type === 'string')) checker.report(name, nameProblems.wrongSuffix(name.text, type !== 'string'));
  if (keywords === 'DIM' && !list) return void checker.report(item, nameProblems.needsBounds(name.text));
  if (item.size && !declaresType) checker.report(item.size, operandProblems.addedForm(keywords));

  const isLocal = keywords === 'LOCAL' && checker.outer !== undefined;
  const { locals } = checker.definition;
  const earlier = locals.get(name.key) ?? (isLocal ? undefined : checker.scope.definition.locals.get(name.key) ?? checker.scope.values.get(name.key));
  // It was used above, and declared then.
  if (earlier?.span.start === checker.span(name).start) return earlier;
  if (earlier) return void reportRedeclaration(checker, item, earlier, keywords);

  const owner = isLocal ? checker.routine : checker.scope.definition.routine;
  const storage = list ? declareArray(checker, owner, item, list, computed) : createVariable(owner, name.text, checker.span(name), 'declared');
  applySize(checker, storage, item.size ?? node.size);
  if (type === 'string' || list) checker.scope.optionsInUse.add(type === 'string' ? 'COLLATE' : 'ARITHMETIC');
  if (declaresType || list) checker.scope.optionsInUse.add('BASE');
  if (isLocal) {
    checkNewName(checker, name);
    locals.set(name.key, storage);
  } else {
    addToUnit(checker, name, storage);
  }
  checker.note(name, storage, 'definition');
  return storage;
}

function reportRedeclaration(checker: Checker, { name, list, size }: Declarator, earlier: Value, keywords: string): void {
  checker.note(name, earlier, 'declaration');
  if (earlier.kind === 'variable' && !list && !size && keywords !== 'DIM') checker.report(name, nameProblems.declaredTwice(name.text));
  else if (earlier.kind === (list ? 'array' : 'variable')) checker.report(name, nameProblems.declaredLate(name.text));
  else checker.report(name, nameProblems.taken(name.text, kindOf(earlier)));
}

function declareArray(checker: Checker, owner: Routine, { name }: Declarator, list: ArgumentList, computed: Computed[]): ArrayVariable {
  checkRankLimit(checker, list);
  const bounds = list.items.map((item) => constantBounds(checker, item));
  const isConstant = bounds.every((range) => range !== undefined);
  const array = createArray(owner, name.text, checker.span(name), 'declared', bounds.length, isConstant ? bounds : undefined);
  if (!isConstant) {
    checker.report(list, nameProblems.computedBounds());
    computed.push({ array, bounds: checkBounds(checker, list) });
  }
  return array;
}

export function constantBounds(checker: Checker, node: Expression): Bounds | undefined {
  const integerOf = (bound: Expression): number | undefined => (/^[+-]?\s*\d+$/.test(checker.textOf(bound)) ? constantOf(bound) : undefined);
  const lower = node.kind === 'range' ? integerOf(node.from) : checker.options.base;
  const upper = integerOf(node.kind === 'range' ? node.to : node);
  if (lower === undefined || upper === undefined) return undefined;
  if (upper < lower) checker.report(node, upper === lower - 1 ? nameProblems.emptyArray() : nameProblems.reversedBounds(lower, upper));
  return { lower, upper };
}

function declareProcedure(checker: Checker, item: Declarator, what: string, external: boolean): void {
  const { name } = item;
  const { scope, program } = checker;
  const wantsFunction = what === 'DEF' || what === 'FUNCTION';
  const suits = (value: Value | undefined): value is Routine =>
    value !== undefined && (wantsFunction ? value.kind === 'def' || value.kind === 'function' : value.kind === what.toLowerCase());
  const names: Map<string, Value> = wantsFunction ? scope.values : scope.procedures;
  const shortName = name.key.slice(name.key.indexOf('.') + 1);
  const own = (wantsFunction ? scope.definition.locals.get(shortName) : undefined) ?? names.get(shortName);
  const outside = [name.key.includes('.') ? publicMember(program, name.key) : scope.module?.members.get(name.key)?.value, program.externals.get(name.key)];
  const routine = (external ? [...outside, own] : [own, ...outside]).find(suits);
  if (item.list) checker.report(item, nameProblems.badDeclarator());
  if (!routine && program.findings.mayBeDefined(shortName)) return undefined;
  if (!routine) {
    const problem = name.key.includes('.') ? nameProblems.notPublic(name.text) : nameProblems.undefinedProcedure(name.text, what);
    return checker.report(name, problem);
  }
  checker.note(name, routine, 'declaration');
  checkDeclaredSize(checker, item, routine);
  if (external === (routine.parent !== undefined) || (isFunction(routine) && routine.kind !== what.toLowerCase())) {
    checker.report(name, nameProblems.wrongDeclaration(declarationOf(routine, name.text)));
  }
  if (scope.declared.has(routine)) checker.report(name, nameProblems.declaredTwice(name.text));
  scope.declared.add(routine);
  scope.announced.add(routine);
  if (!own) names.set(shortName, routine);
  else if (own !== routine && !name.key.includes('.')) checker.report(name, nameProblems.taken(name.text, kindOf(own)));
}

function importVariable(checker: Checker, { name }: Declarator, what: string): void {
  const { scope, program } = checker;
  const shortName = name.key.slice(name.key.indexOf('.') + 1);
  const value = name.key.includes('.') ? publicMember(program, name.key) : program.units[0].members.get(name.key)?.value;
  const isStorage = value?.kind === 'variable' || value?.kind === 'array';
  if (!isStorage || value.type !== what.toLowerCase()) return checker.report(name, nameProblems.notPublic(name.text));
  checker.note(name, value, 'declaration');
  if (!scope.values.has(shortName)) scope.values.set(shortName, value);
}
