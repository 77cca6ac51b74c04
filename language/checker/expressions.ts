import { lineProblems } from '../messages/problems/lines';
import { type Expected, operandProblems } from '../messages/problems/operands';
import { type ArithmeticOperator, type Condition, type Expression, type Relation, typeOf } from '../program/expressions';
import type { ValueType } from '../program/symbols';
import type { Span } from '../source/span';
import type * as Syntax from '../syntax/tree';
import type { Checker } from './checker';
import { replacement } from './fixes';
import { noteLineMention } from './jumps';
import { checkBrackets, checkStateTest } from './other-basics';
import { checkReference } from './references';

/** Stands for an expression that has been reported. It suits any type, so that one mistake gives one error. */
export const faulty: Expression = { kind: 'number', text: '0' };

const relations: Readonly<Record<string, Relation>> = {
  '=': '=', '<>': '<>', '><': '<>', '<': '<', '>': '>', '<=': '<=', '=<': '<=', '>=': '>=', '=>': '>=',
};

export function relationOf(operator: string): Relation {
  return relations[operator];
}

export function reject(checker: Checker, node: Span, expected: Expected): Expression {
  checker.report(node, operandProblems.expected(expected));
  return faulty;
}

export function checkTyped(checker: Checker, node: Syntax.Expression, type: ValueType): Expression {
  return requireType(checker, node, checkValue(checker, node), type);
}

export function checkNumber(checker: Checker, node: Syntax.Expression): Expression {
  return checkTyped(checker, node, 'numeric');
}

export function checkString(checker: Checker, node: Syntax.Expression): Expression {
  return checkTyped(checker, node, 'string');
}

export function requireType(checker: Checker, node: Span, value: Expression, type: ValueType): Expression {
  return value === faulty || typeOf(value) === type ? value : reject(checker, node, type);
}

/** A number or a string. */
export function checkValue(checker: Checker, node: Syntax.Expression): Expression {
  const value = checkNode(checker, node);
  checker.scope.optionsInUse.add(typeOf(value) === 'string' ? 'COLLATE' : 'ARITHMETIC');
  return value;
}

function checkNode(checker: Checker, node: Syntax.Expression): Expression {
  switch (node.kind) {
    case 'number':
      return { kind: 'number', text: node.text };
    case 'string':
      return { kind: 'string', value: node.value };
    case 'keyword':
      return { kind: 'string', value: node.word };
    case 'reference':
      return checkReference(checker, node);
    case 'parenthesized':
      return checkNode(checker, node.inner);
    case 'substring':
      return checkBrackets(checker, checkString(checker, node.inner), node.brackets);
    case 'unary': {
      if (node.operator === 'NOT') return conditionAsValue(checker, node);
      checkUnsigned(checker, node.operand);
      const operand = checkNumber(checker, node.operand);
      return node.operator === '-' ? { kind: 'negate', operand } : operand;
    }
    case 'state-test':
      return conditionAsValue(checker, node);
    case 'binary':
      return checkBinary(checker, node);
    default:
      return reject(checker, node, 'value');
  }
}

function conditionAsValue(checker: Checker, node: Span): Expression {
  checker.report(node, operandProblems.conditionAsValue());
  return faulty;
}

function checkBinary(checker: Checker, node: Syntax.Binary): Expression {
  const { operator, operatorSpan } = node;
  if (operator in relations || operator === 'AND' || operator === 'OR') return conditionAsValue(checker, node);
  if (operator === '&') return { kind: 'concatenate', left: checkString(checker, node.left), right: checkString(checker, node.right) };
  const left = checkValue(checker, node.left);
  const right = checkValue(checker, node.right);
  if (left === faulty || right === faulty) return faulty;
  if (operator === '+' && typeOf(left) === 'string') {
    checker.report(operatorSpan, operandProblems.plusOnStrings(), replacement(checker.span(operatorSpan), '&'));
    return { kind: 'concatenate', left, right: requireType(checker, node.right, right, 'string') };
  }
  if (operator === 'MOD' || operator === '\\' || operator === '**') return foreignOperator(checker, node);
  checkUnsigned(checker, node.right);
  return {
    kind: 'operation',
    operator: operator as ArithmeticOperator,
    left: requireType(checker, node.left, left, 'numeric'),
    right: requireType(checker, node.right, right, 'numeric'),
  };
}

function foreignOperator(checker: Checker, node: Syntax.Binary): Expression {
  const [left, right] = [checker.textOf(node.left), checker.textOf(node.right)];
  const instead = node.operator === 'MOD' ? `MOD(${left},${right})` : node.operator === '**' ? `${left}^${right}` : `IP(${left}/${right})`;
  checker.report(node, lineProblems.foreignHabit(checker.textOf(node), instead), replacement(checker.span(node), instead));
  return faulty;
}

/** Reports the sign in `a*-b`. */
function checkUnsigned(checker: Checker, operand: Syntax.Expression): void {
  let first = operand;
  while (first.kind === 'binary') first = first.left;
  if (first.kind !== 'unary') return;
  checker.report(first, operandProblems.adjacentOperators(), replacement(checker.span(first), `(${checker.textOf(first)})`));
}

export function checkCondition(checker: Checker, node: Syntax.Expression): Condition {
  if (node.kind === 'parenthesized') return checkCondition(checker, node.inner);
  if (node.kind === 'state-test') return checkStateTest(checker, node);
  if (node.kind === 'unary' && node.operator === 'NOT') {
    checkUnnegated(checker, node.operand);
    return { kind: 'not', operand: checkCondition(checker, node.operand) };
  }
  if (node.kind === 'binary' && (node.operator === 'AND' || node.operator === 'OR')) {
    const kind = node.operator === 'AND' ? 'and' : 'or';
    return { kind, left: checkCondition(checker, node.left), right: checkCondition(checker, node.right) };
  }
  if (node.kind === 'binary' && node.operator in relations) {
    const left = checkValue(checker, node.left);
    const right = left === faulty ? checkValue(checker, node.right) : checkTyped(checker, node.right, typeOf(left));
    if (left.kind === 'library' && left.entry.name === 'EXLINE') noteLineMention(checker, node.right);
    if (right.kind === 'library' && right.entry.name === 'EXLINE') noteLineMention(checker, node.left);
    return { kind: 'compare', relation: relations[node.operator], left, right };
  }
  if (checkValue(checker, node) !== faulty) reject(checker, node, 'condition');
  return { kind: 'compare', relation: '=', left: faulty, right: faulty };
}

function checkUnnegated(checker: Checker, operand: Syntax.Expression): void {
  if (operand.kind === 'unary' && operand.operator === 'NOT') checker.report(operand, operandProblems.adjacentOperators());
}

/** The value of a number with an optional sign. */
export function constantOf(node: Syntax.Expression): number | undefined {
  if (node.kind === 'number') return Number(node.text);
  if (node.kind !== 'unary' || node.operator === 'NOT' || node.operand.kind !== 'number') return undefined;
  return node.operator === '-' ? 0 - Number(node.operand.text) : Number(node.operand.text);
}
