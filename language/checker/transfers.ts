import { findFunction } from '../catalogue/catalogue';
import type { FunctionEntry } from '../catalogue/entry';
import { nameProblems } from '../messages/problems/names';
import { operandProblems } from '../messages/problems/operands';
import type { Target } from '../program/expressions';
import type { Access, ArrayInput, Input, Jump, Output, OutputItem, RecordSetter, Statement } from '../program/statements';
import { type Clause, type Command, type Expression, isExpression, type Item } from '../syntax/tree';
import type { Checker } from './checker';
import { checkNumber, checkString, checkValue, reject } from './expressions';
import { replacement } from './fixes';
import { checkFormat, checkJump, checkLoopExit } from './jumps';
import { checkRedimension } from './matrices';
import { lookUp } from './names';
import { checkArrayName, checkTarget, checkWholeArray, hasRank } from './references';
import { checkTemplateOperand } from './templates';

/** Clauses that say the same kind of thing go by one name. */
const roles: Readonly<Record<string, string>> = {
  BEGIN: 'pointer', END: 'pointer', NEXT: 'pointer', SAME: 'pointer',
  'POINTER BEGIN': 'pointer', 'POINTER END': 'pointer', 'POINTER NEXT': 'pointer', 'POINTER SAME': 'pointer',
  RECORD: 'key', KEY: 'key', 'IF MISSING THEN': 'missing', 'IF THERE THEN': 'there', '': 'PROMPT',
};

const inputModifiers = ['PROMPT', 'TIMEOUT', 'ELAPSED'];

/** The clauses that each statement takes: on the terminal, and with a channel. */
const allowedClauses: Readonly<Record<string, readonly [readonly string[], readonly string[]]>> = {
  PRINT: [['USING'], ['pointer', 'there', 'USING']],
  WRITE: [[], ['pointer', 'key', 'there', 'WITH']],
  REWRITE: [[], ['pointer', 'key', 'missing', 'WITH']],
  DELETE: [[], ['pointer', 'key', 'missing']],
  READ: [['missing'], ['pointer', 'key', 'missing', 'WITH']],
  INPUT: [inputModifiers, ['pointer', 'missing', ...inputModifiers]],
  'LINE INPUT': [inputModifiers, ['pointer', 'missing', ...inputModifiers]],
  'CHARACTER INPUT': [['NOWAIT', 'CLEAR', 'missing', ...inputModifiers], ['NOWAIT', 'CLEAR', 'missing', ...inputModifiers]],
  SET: [['pointer'], ['pointer', 'key', 'missing', 'there']],
};

function verbOf({ name }: Command): string {
  return name === '?' ? 'PRINT' : name.replace(/^MAT /, '');
}

export function setsPointer({ name, clauses }: Command): boolean {
  return name === 'SET' && clauses.some(({ keyword }) => keyword in roles);
}

function sortClauses(checker: Checker, command: Command): Map<string, Clause> {
  const allowed = allowedClauses[verbOf(command)][command.channel ? 1 : 0];
  const clauses = new Map<string, Clause>();
  for (const clause of command.clauses) {
    const role = roles[clause.keyword] ?? clause.keyword;
    const rivals = role === 'pointer' || role === 'key' ? ['pointer', 'key'] : [role];
    if (!allowed.includes(role)) checker.report(clause, operandProblems.foreignClause(clause.keyword || 'PROMPT', command.name));
    else if (rivals.some((rival) => clauses.has(rival))) checker.report(clause, operandProblems.repeatedClause(clause.keyword));
    else clauses.set(role, clause);
  }
  return clauses;
}

function operandOf(clause: Clause): Expression {
  return clause.items[0] as Expression;
}

function checkAccess(checker: Checker, command: Command, clauses: Map<string, Clause>): Access {
  const template = clauses.get('WITH');
  if (template || clauses.has('key')) checker.program.findings.modules.add('enhanced-files');
  return {
    channel: command.channel && checkNumber(checker, command.channel.number),
    setter: checkSetter(checker, command, clauses.get('pointer') ?? clauses.get('key')),
    ifMissing: checkRecovery(checker, clauses.get('missing')),
    ifThere: checkRecovery(checker, clauses.get('there')),
    template: template && checkTemplateOperand(checker, operandOf(template)),
  };
}

function checkSetter(checker: Checker, command: Command, clause: Clause | undefined): RecordSetter | undefined {
  if (!clause) return undefined;
  if (clause.keyword === 'RECORD') return { kind: 'record', number: checkNumber(checker, operandOf(clause)) };
  if (clause.keyword !== 'KEY') return { kind: 'pointer', where: clause.keyword.replace('POINTER ', '') as 'BEGIN' };
  const relation = (clause.relation === '=>' ? '>=' : clause.relation ?? '=') as '=' | '>' | '>=';
  if (relation !== '=' && verbOf(command) === 'WRITE') checker.report(clause, operandProblems.foreignClause(`KEY ${relation}`, command.name));
  return { kind: 'key', relation, key: checkString(checker, operandOf(clause)) };
}

function checkRecovery(checker: Checker, clause: Clause | undefined): Jump | undefined {
  const action = clause && operandOf(clause);
  if (action?.kind === 'line-number') return checkJump(checker, action, false);
  if (action?.kind !== 'keyword') return undefined;
  if (action.word === 'EXIT DO' || action.word === 'EXIT FOR') return checkLoopExit(checker, action, action.word.slice('EXIT '.length));
  return void checker.report(action, operandProblems.foreignClause(action.word, clause?.keyword ?? ''));
}

export function checkSetPointer(checker: Checker, command: Command): Statement {
  const clauses = sortClauses(checker, command);
  if (!command.channel) checker.report(command, operandProblems.addedForm('SET POINTER'));
  const [missing, there] = [clauses.get('missing'), clauses.get('there')];
  const surplus = missing && there ? command.clauses.at(-1) : command.clauses.slice(1).find((clause) => clause !== (missing ?? there));
  if (surplus) checker.report(surplus, operandProblems.foreignClause(surplus.keyword, 'SET'));
  const access = checkAccess(checker, command, clauses);
  return { kind: 'set-pointer', span: checker.span(command), ...access, channel: access.channel ?? { kind: 'number', text: '0' } };
}

export function checkDelete(checker: Checker, command: Command): Statement {
  return { kind: 'delete', span: checker.span(command), ...checkAccess(checker, command, sortClauses(checker, command)) };
}

export function checkOutput(checker: Checker, command: Command): Statement {
  const { name, divider, items } = command;
  const kind = verbOf(command).toLowerCase() as Output['kind'];
  const clauses = sortClauses(checker, command);
  const access = checkAccess(checker, command, clauses);
  const using = clauses.get('USING');
  const format = using && checkFormat(checker, operandOf(using));
  const isMat = name.startsWith('MAT ');
  if (name === '?') checker.report(command.nameSpan, operandProblems.spelling('PRINT'), replacement(checker.span(command.nameSpan), 'PRINT '));
  if (divider?.text === ';') checker.report(divider, operandProblems.spelling('PRINT USING f$: x'), replacement(checker.span(divider), ':'));
  if (kind !== 'print' && !command.channel) reject(checker, command, 'channel');
  if ((isMat || kind !== 'print') && !items.some(isExpression)) reject(checker, command, isMat ? 'array' : 'value');
  else if (using && divider && items.length === 0) checker.report(divider, operandProblems.printListWithUsing());
  checkSeparators(checker, items, kind !== 'print' ? 'commas' : using ? 'using' : isMat ? 'arrays' : 'free');
  const allowsTab = kind === 'print' && !using;
  const checked = items.flatMap((item) => checkOutputItem(checker, item, isMat, allowsTab) ?? []);
  return { kind, span: checker.span(command), ...access, format, items: checked };
}

function checkSeparators(checker: Checker, items: readonly Item[], rule: 'free' | 'arrays' | 'using' | 'commas'): void {
  if (rule === 'free') return;
  items.forEach((item, index) => {
    if (item.kind !== 'separator') return;
    const isLast = index === items.length - 1;
    if (index === 0 || !isExpression(items[index - 1])) reject(checker, item, rule === 'arrays' ? 'array' : 'value');
    else if (rule === 'commas' && (isLast || item.text === ';')) checker.report(item, operandProblems.foreignClause(item.text, 'WRITE'));
    else if (rule === 'using' && isLast !== (item.text === ';')) checker.report(item, operandProblems.printListWithUsing());
  });
}

function checkOutputItem(checker: Checker, item: Item, isMat: boolean, allowsTab: boolean): OutputItem | undefined {
  if (item.kind === 'separator') return { kind: 'separator', separator: item.text };
  if (isMat) {
    const array = checkWholeArray(checker, item, 'read');
    return array && { kind: 'whole-array', array };
  }
  if (allowsTab && item.kind === 'reference' && item.name.key === 'TAB' && item.lists[0]?.items.length === 1) {
    const hiding = lookUp(checker, 'TAB');
    if (hiding?.kind === 'variable') checker.report(item.name, nameProblems.hidesBuiltin('TAB'));
    if (!hiding || hiding.kind === 'variable') {
      checker.use(item.name, findFunction('TAB') as FunctionEntry);
      checker.scope.usedBuiltins.add('TAB');
      return { kind: 'tab', column: checkNumber(checker, item.lists[0].items[0]) };
    }
  }
  return { kind: 'value', value: checkValue(checker, item) };
}

const inputKinds: Readonly<Record<string, Input['kind']>> = {
  READ: 'read', INPUT: 'input', 'LINE INPUT': 'line-input', 'CHARACTER INPUT': 'character-input',
};

export function checkInput(checker: Checker, command: Command): Statement {
  const kind = inputKinds[verbOf(command)];
  const isMat = command.name.startsWith('MAT ');
  const clauses = sortClauses(checker, command);
  const access = checkAccess(checker, command, clauses);
  const [prompt, timeout, elapsed] = inputModifiers.map((role) => clauses.get(role));
  if (prompt?.keyword === '' && command.items.length > 0) {
    const standard = `PROMPT ${checker.textOf(prompt)}: `;
    const span = checker.span({ start: prompt.start, end: command.items[0].start });
    checker.report(prompt, operandProblems.spelling(`${command.name} ${standard}…`), replacement(span, standard));
  }
  const modifiers = {
    prompt: prompt && checkString(checker, operandOf(prompt)),
    timeout: timeout && checkNumber(checker, operandOf(timeout)),
    elapsed: elapsed && checkTarget(checker, operandOf(elapsed), 'numeric'),
  };
  const flags: Input['flags'][number][] = (['NOWAIT', 'CLEAR'] as const).filter((flag) => clauses.has(flag));
  const targets: (Target | ArrayInput)[] = [];
  const operands = command.items.filter(isExpression);
  for (const item of operands) {
    if (item.kind === 'keyword') {
      if (command.channel && !isMat && (kind === 'read' || kind === 'input')) flags.push('SKIP REST');
      else checker.report(item, operandProblems.foreignClause(item.word, command.name));
      continue;
    }
    const type = kind === 'line-input' || kind === 'character-input' ? 'string' : undefined;
    const mayBeOpen = operands.length === 1 && (kind === 'input' || (kind === 'read' && command.channel !== undefined));
    const target = isMat ? checkArrayInput(checker, item, type, mayBeOpen) : checkTarget(checker, item, type);
    if (target) targets.push(target);
  }
  if (kind === 'character-input' && operands.length > 1) checker.report(operands[1], operandProblems.foreignClause(checker.textOf(operands[1]), command.name));
  return { kind, span: checker.span(command), ...access, ...modifiers, flags, targets };
}

function checkArrayInput(checker: Checker, node: Expression, type: 'string' | undefined, mayBeOpen: boolean): ArrayInput | undefined {
  const array = checkArrayName(checker, node, 'write');
  if (!array || node.kind !== 'reference') return undefined;
  if (type && array.type !== type) return void reject(checker, node, 'string-array');
  if (node.lists.length > 1) return void reject(checker, node, 'array');
  const [list] = node.lists;
  if (list?.items.length === 1 && list.items[0].kind === 'any-size' && mayBeOpen) {
    return hasRank(checker, node, array, 1) ? { kind: 'array-input', array, bounds: 'any' } : undefined;
  }
  return { kind: 'array-input', array, bounds: list && checkRedimension(checker, node, array, list) };
}
