import { findStatement } from '../catalogue/catalogue';
import type { StatementEntry } from '../catalogue/entry';
import { statementName } from '../catalogue/statement-name';
import { operandProblems } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import { typeOf } from '../program/expressions';
import type { Statement } from '../program/statements';
import { type Clause, type Command, isExpression } from '../syntax/tree';
import { checkBuiltinStatement } from './builtins';
import type { Checker } from './checker';
import { checkNumber } from './expressions';
import { replacement } from './fixes';
import { checkRestore } from './jumps';
import { checkRedimension } from './matrices';
import { platformBoundStatement } from './platform-bound';
import { realTimeChecks } from './real-time/actions';
import { checkArrayName, checkTarget } from './references';
import { checkTemplateLine } from './templates';
import { checkDelete, checkInput, checkOutput, checkSetPointer, setsPointer } from './transfers';

type CommandCheck = (checker: Checker, command: Command, entry: StatementEntry) => Statement | undefined;

const plain = (kind: 'return' | 'stop' | 'break'): CommandCheck => (checker, command) => ({ kind, span: checker.span(command) });

const inHandler = (kind: 'retry' | 'continue'): CommandCheck => (checker, command) =>
  (checker.inHandler ? { kind, span: checker.span(command) } : void checker.report(command, structureProblems.outsideHandler(command.name)));

/** The commands whose catalogue entries have no forms. */
const checks: Readonly<Record<string, CommandCheck>> = {
  PRINT: checkOutput, 'MAT PRINT': checkOutput, WRITE: checkOutput, 'MAT WRITE': checkOutput,
  READ: checkInput, 'MAT READ': checkInput, INPUT: checkInput, 'MAT INPUT': checkInput,
  'LINE INPUT': checkInput, 'MAT LINE INPUT': checkInput, 'CHARACTER INPUT': checkInput,
  REWRITE: checkOutput, 'MAT REWRITE': checkOutput, DELETE: checkDelete, TEMPLATE: checkTemplateLine,
  RESTORE: checkRestore,
  RETURN: plain('return'), STOP: plain('stop'), BREAK: plain('break'),
  RETRY: inHandler('retry'), CONTINUE: inHandler('continue'),
  DEBUG: (checker, command) => ({ kind: 'debug', span: checker.span(command), on: command.name === 'DEBUG ON' }),
  TRACE: (checker, command) => ({
    kind: 'trace', span: checker.span(command), on: command.name !== 'TRACE OFF',
    channel: command.channel && checkNumber(checker, command.channel.number),
  }),
  ...realTimeChecks,
  SWAP: checkSwap,
  'MAT REDIM': checkRedim,
  MERGE: (checker, command) => void checker.report(command, structureProblems.mergeBeforeEnd()),
};

export function checkCommand(checker: Checker, command: Command): Statement | undefined {
  const name = statementName(command);
  const entry = findStatement(name);
  const platformBound = platformBoundStatement(command);
  if (!entry || platformBound) return void checker.report(command, platformBound ?? operandProblems.notSupported(name));
  if (command.name === 'PLOT' || (name !== entry.name && entry.module !== 'addition')) {
    const standard = command.name === 'PLOT' && command.items.length > 0 ? 'PLOT LINES:' : entry.name;
    checker.report(command.nameSpan, operandProblems.spelling(standard), replacement(checker.span(command.nameSpan), standard));
  }
  if (opensEnhancedFile(command)) checker.program.findings.modules.add('enhanced-files');
  const check = setsPointer(command) ? checkSetPointer : checks[entry.name];
  if (!check) return checkBuiltinStatement(checker, command, entry);
  checker.use(command.nameSpan, entry);
  return check(checker, command, entry);
}

function opensEnhancedFile({ name, clauses }: Command): boolean {
  const isEnhanced = ({ keyword, items: [value] }: Clause): boolean =>
    keyword === 'COLLATE' || (value?.kind === 'keyword' && ['RELATIVE', 'KEYED', 'NATIVE'].includes(value.word));
  return name === 'OPEN' && clauses.some(isEnhanced);
}

function checkSwap(checker: Checker, command: Command, entry: StatementEntry): Statement | undefined {
  const operands = command.items.filter(isExpression);
  if (operands.length !== 2) return void checker.report(command, operandProblems.wrongOperands(entry.name, entry.syntax));
  const left = checkTarget(checker, operands[0]);
  const right = checkTarget(checker, operands[1], left && typeOf(left));
  return left && right && { kind: 'swap', span: checker.span(command), left, right };
}

function checkRedim(checker: Checker, command: Command, entry: StatementEntry): Statement {
  const arrays = command.items.filter(isExpression).flatMap((item) => {
    const array = checkArrayName(checker, item, 'write');
    if (!array || item.kind !== 'reference') return [];
    if (item.lists.length === 1) return [{ array, bounds: checkRedimension(checker, item, array, item.lists[0]) }];
    checker.report(item, operandProblems.wrongOperands(entry.name, entry.syntax));
    return [];
  });
  return { kind: 'redim', span: checker.span(command), arrays };
}
