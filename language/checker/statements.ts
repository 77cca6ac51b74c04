import { findStatement } from '../catalogue/catalogue';
import { statementName } from '../catalogue/statement-name';
import { lineProblems } from '../messages/problems/lines';
import { operandProblems } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import type { Target } from '../program/expressions';
import type { Statement } from '../program/statements';
import type { Span } from '../source/span';
import type * as Syntax from '../syntax/tree';
import { checkCall, checkChain, checkDraw } from './calls';
import type { Checker } from './checker';
import { checkCommand } from './commands';
import { checkDeclaration } from './declarations';
import { checkCondition, checkNumber, checkTyped } from './expressions';
import { insertion, replacement } from './fixes';
import { noteKnownNames } from './half-typed';
import { checkJump, checkLoopExit } from './jumps';
import { checkMatrixAssignment } from './matrices';
import { lookUp, typeOfName } from './names';
import { checkOption } from './options';
import { checkRealTimeDeclaration } from './real-time/ports';
import { checkTarget } from './references';

/** Checks a statement that is no part of a block's frame. Declarations, and statements with errors, give nothing to run. */
export function checkStatement(checker: Checker, node: Syntax.Statement): Statement | undefined {
  if (node.kind === 'command') return checkCommand(checker, node);
  if (!noteKeyword(checker, node)) return undefined;
  switch (node.kind) {
    case 'let':
      return checkAssignment(checker, node);
    case 'mat':
      return checkMatrixAssignment(checker, node);
    case 'if':
      return checkIf(checker, node);
    case 'on':
      return checkOn(checker, node);
    case 'jump':
      return checkJump(checker, node.target, node.gosub, node);
    case 'exit':
      return checkExit(checker, node);
    case 'call':
      return checkCall(checker, node);
    case 'draw':
      return checkDraw(checker, node);
    case 'chain':
      return checkChain(checker, node);
    case 'declare':
      return checkDeclaration(checker, node);
    case 'structure':
    case 'port':
      return checkRealTimeDeclaration(checker, node);
    case 'option':
      return checkOption(checker, node);
    case 'data':
      return checkData(checker, node);
    case 'end':
      return checkEarlyEnd(checker, node);
    case 'program':
      return checker.line === checker.definition.head ? undefined : void checker.report(node, structureProblems.misplaced('PROGRAM'));
    default:
      return undefined;
  }
}

/** Notes a statement's catalogue entry. Without one, it is reported as not supported. */
export function noteKeyword(checker: Checker, node: Syntax.Statement): boolean {
  if (node.kind === 'broken') {
    noteKnownNames(checker);
    return false;
  }
  const name = statementName(node);
  const entry = findStatement(name);
  if (!entry) checker.report(node, operandProblems.notSupported(name));
  else if (node.kind !== 'let' || node.hasKeyword) checker.use(keywordSpan(checker, node), entry);
  return entry !== undefined;
}

function keywordSpan({ line: { tokens } }: Checker, node: Syntax.Statement): Span {
  let index = tokens.findIndex(({ start }) => start === node.start);
  if (tokens[index].kind === 'remark') return { start: node.start, end: node.start + 'REM'.length };
  while (node.kind !== 'option' && tokens[index + 1]?.kind === 'keyword' && tokens[index + 1].end <= node.end) index++;
  return { start: node.start, end: tokens[index].end };
}

function checkAssignment(checker: Checker, node: Syntax.StatementOf<'let'>): Statement | undefined {
  if (!node.hasKeyword) checker.report(node.targets[0].name, operandProblems.missingLet(), insertion(checker.span(node).start, 'LET '));
  const type = typeOfName(node.targets[0].name.key);
  const result = node.targets.length === 1 ? checkResultTarget(checker, node.targets[0]) : undefined;
  const targets = result ? [result] : node.targets.map((target) => checkTarget(checker, target, type));
  const value = checkTyped(checker, node.value, type);
  return targets.every((target) => target !== undefined) ? { kind: 'assign', span: checker.span(node), targets, value } : undefined;
}

/** Inside a function, LET to its name sets its value. */
function checkResultTarget(checker: Checker, { name, lists }: Syntax.Reference): Target | undefined {
  const named = lookUp(checker, name.key);
  const owner = [checker, checker.outer].find((candidate) => candidate !== undefined && candidate.routine === named);
  if (!owner?.routine.result || lists.length > 0) return undefined;
  owner.setsResult = true;
  checker.note(name, owner.routine, 'write');
  return { kind: 'variable', variable: owner.routine.result };
}

function checkBranch(checker: Checker, node: Syntax.Branch | undefined): Statement | undefined {
  if (!node) return undefined;
  if (node.kind === 'line-number') return checkJump(checker, node, false);
  if (node.kind === 'if' || node.kind === 'on' || node.kind === 'remark') checker.report(node, structureProblems.notImperative());
  return checkStatement(checker, node);
}

function checkIf(checker: Checker, node: Syntax.StatementOf<'if'>): Statement {
  const condition = checkCondition(checker, node.condition);
  const then = checkBranch(checker, node.then);
  return { kind: 'if-statement', span: checker.span(node), condition, then, otherwise: checkBranch(checker, node.otherwise) };
}

function checkOn(checker: Checker, node: Syntax.StatementOf<'on'>): Statement {
  const index = checkNumber(checker, node.index);
  const jumps = node.targets.map((target) => checkJump(checker, target, node.gosub, node));
  return { kind: 'on', span: checker.span(node), index, jumps, otherwise: checkBranch(checker, node.otherwise) };
}

function checkExit(checker: Checker, node: Syntax.StatementOf<'exit'>): Statement | undefined {
  const span = checker.span(node);
  if (node.what === 'DO' || node.what === 'FOR' || node.what === 'SEIZE') return checkLoopExit(checker, node, node.what);
  if (node.what === 'HANDLER') {
    return checker.inHandler ? { kind: 'exit-handler', span } : void checker.report(node, structureProblems.outsideHandler('EXIT HANDLER'));
  }
  const routine = [checker.routine, checker.routine.parent].find((candidate) => candidate?.kind === node.what.toLowerCase());
  return routine ? { kind: 'leave', span, routine } : void checker.report(node, structureProblems.outside(`EXIT ${node.what}`, node.what));
}

function checkData(checker: Checker, node: Syntax.StatementOf<'data'>): undefined {
  for (const item of node.items) {
    const stranger = item.quoted ? undefined : /[^A-Za-z0-9+\-. ]/u.exec(item.text)?.[0];
    if (stranger) checker.report(item, lineProblems.unquotedDatum(stranger), replacement(checker.span(item), `"${item.text}"`));
  }
}

/** The END of the main program and the ends of blocks never come here. */
function checkEarlyEnd(checker: Checker, node: Syntax.StatementOf<'end'>): Statement | undefined {
  if (node.what !== '') return void checker.report(node, structureProblems.misplaced(`END ${node.what}`));
  checker.report(node, structureProblems.earlyEnd(), replacement(checker.span(node), 'STOP'));
  return { kind: 'stop', span: checker.span(node) };
}
