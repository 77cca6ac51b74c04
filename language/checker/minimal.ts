import { minimalLacks, operandProblems } from '../messages/problems/operands';
import type { Text } from '../messages/text';
import type { Span } from '../source/span';
import { absolute, type Line } from '../syntax/lines';
import { type Command, type Expression, isExpression, type Name, type Statement } from '../syntax/tree';
import type { Findings } from './findings';

type Reject = (span: Span, what: Text) => void;

/** The forms that Minimal BASIC lacks. Whole statements and functions are ruled out by their catalogue entries. */
export function checkMinimalLine(findings: Findings, line: Line): void {
  const reject: Reject = (span, what) => findings.report(absolute(line, span), operandProblems.notMinimal(what));
  const stranger = /[^A-Z0-9 !"#$%&'()*+,\-./:;<=>?^_\r\n]/u.exec(line.text);
  if (stranger) reject({ start: stranger.index, end: stranger.index + stranger[0].length }, minimalLacks.character(stranger[0]));
  for (const token of line.tokens) {
    const text = line.text.slice(token.start, token.end);
    if (token.kind === 'comment') reject(token, minimalLacks.comment);
    if (token.kind === 'continuation') reject(token, minimalLacks.continuation);
    if (token.kind === 'string' && text.slice(1, -1).includes('"')) reject(token, minimalLacks.quoteInString);
    if (token.kind === 'keyword' || token.kind === 'remark') {
      const word = token.kind === 'remark' ? 'REM' : text;
      const neighbours = line.text[token.start - 1] + (line.text[token.start + word.length] ?? ' ');
      if (neighbours !== '  ') reject({ start: token.start, end: token.start + word.length }, minimalLacks.touchingKeyword(word));
    }
  }
  if (line.statement) checkStatement(line.statement, reject);
}

function checkStatement(statement: Statement, reject: Reject): void {
  const requireForm = (holds: boolean): void => (holds ? undefined : reject(statement, minimalLacks.form));
  const check = (...expressions: (Expression | undefined)[]): void => {
    for (const expression of expressions) if (expression) checkExpression(expression, reject);
  };
  switch (statement.kind) {
    case 'let':
      requireForm(statement.targets.length === 1);
      return check(...statement.targets, statement.value);
    case 'if':
      requireForm(statement.then.kind === 'line-number' && !statement.otherwise);
      return checkComparison(statement.condition, reject);
    case 'if-line':
      return requireForm(false);
    case 'on':
      requireForm(!statement.gosub && !statement.otherwise);
      return check(statement.index);
    case 'for':
      checkName(statement.variable, /^[A-Z]\d?$/, reject);
      return check(statement.from, statement.to, statement.step);
    case 'def': {
      const parameters = statement.parameters?.items ?? [];
      checkName(statement.name, /^FN[A-Z]$/, reject);
      requireForm(parameters.length <= 1 && parameters.every((item) => item.kind === 'declarator' && !item.list));
      for (const item of parameters) if (item.kind === 'declarator') checkName(item.name, /^[A-Z]\d?$/, reject);
      return check(statement.value);
    }
    case 'option':
      return requireForm(statement.options.length === 1 && statement.options[0].name === 'BASE');
    case 'declare':
      for (const item of statement.items) {
        if (item.kind !== 'declarator' || statement.keywords !== 'DIM') continue;
        checkName(item.name, /^[A-Z]$/, reject);
        requireForm(item.list?.items.every(({ kind }) => kind === 'number') ?? true);
      }
      return undefined;
    case 'command':
      requireForm(isPlain(statement));
      return check(...statement.items.filter(isExpression));
    default:
      return undefined;
  }
}

function isPlain({ name, channel, clauses, items }: Command): boolean {
  return !channel && clauses.length === 0 && (name !== 'RESTORE' || items.length === 0);
}

function checkName(name: Name, pattern: RegExp, reject: Reject): void {
  if (!pattern.test(name.key)) reject(name, minimalLacks.name(name.text));
}

function checkComparison(condition: Expression, reject: Reject): void {
  if (condition.kind !== 'binary' || !['=', '<>', '<', '>', '<=', '>='].includes(condition.operator)) {
    return reject(condition, minimalLacks.form);
  }
  const { left, right, operator } = condition;
  const comparesStrings = left.kind === 'string' || (left.kind === 'reference' && left.name.key.endsWith('$'));
  if (comparesStrings && operator !== '=' && operator !== '<>') reject(condition.operatorSpan, minimalLacks.stringOrder);
  checkExpression(left, reject);
  checkExpression(right, reject);
}

function checkExpression(expression: Expression, reject: Reject): void {
  switch (expression.kind) {
    case 'reference': {
      const [list] = expression.lists;
      checkName(expression.name, list ? /^([A-Z]|[A-Z]{3})$/ : /^([A-Z][\d$]?|FN[A-Z]|RND)$/, reject);
      return list?.items.forEach((item) => checkExpression(item, reject));
    }
    case 'binary':
      if (expression.operator === '&') reject(expression.operatorSpan, minimalLacks.named('`&`'));
      checkExpression(expression.left, reject);
      return checkExpression(expression.right, reject);
    case 'unary':
      return checkExpression(expression.operand, reject);
    case 'parenthesized':
      if (expression.inner.kind === 'string') reject(expression, minimalLacks.form);
      return checkExpression(expression.inner, reject);
    default:
      return undefined;
  }
}
