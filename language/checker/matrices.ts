import type { FunctionEntry } from '../catalogue/entry';
import { operandProblems } from '../messages/problems/operands';
import { holdsTransform, type MatrixExpression, type Section, type WholeArray } from '../program/matrices';
import type { MatrixAssignment, Statement } from '../program/statements';
import type { ArrayVariable, BoundsExpression, ValueType } from '../program/symbols';
import type { Span } from '../source/span';
import type * as Syntax from '../syntax/tree';
import { checkLibraryCall } from './builtins';
import type { Checker } from './checker';
import { checkNumber, checkString, reject } from './expressions';
import { checkArrayName, checkTarget, checkWholeArray, hasRank, meaningOf, partsOf } from './references';
import { isBuiltIn } from './referents';

/** A matrix expression and its number of dimensions, which is open for ZER, CON and NUL$ without bounds. */
interface Ranked {
  readonly value: MatrixExpression;
  readonly rank?: number;
}

export function checkMatrixAssignment(checker: Checker, node: Syntax.StatementOf<'mat'>): Statement | undefined {
  const destination = checkDestination(checker, node.target);
  const type = destination?.target.kind === 'whole-array' ? destination.target.array.type : 'numeric';
  const source = destination && checkMatrix(checker, node.value, type);
  if (!destination || !source) return undefined;
  if (destination.target.kind !== 'whole-array' || destination.transposed || !isStandard(source.value, node.value)) {
    checker.report(node, operandProblems.matrixExpression());
  }
  if ((source.rank ?? destination.rank) !== destination.rank) return misfit(checker, node);
  const value: MatrixExpression = destination.transposed ? { kind: 'apply', name: 'TRN', operand: source.value } : source.value;
  return { kind: 'mat-assign', span: checker.span(node), target: destination.target, value };
}

function checkDestination(
  checker: Checker, node: Syntax.Expression,
): { target: MatrixAssignment['target']; rank: number; transposed?: boolean } | undefined {
  if (node.kind === 'vector') {
    return { target: { kind: 'unpack', targets: node.items.flatMap((item) => checkTarget(checker, item, 'numeric') ?? []) }, rank: 1 };
  }
  if (node.kind !== 'reference') return void reject(checker, node, 'array');
  const entry = matrixFunctionOf(checker, node);
  const items = node.lists[0]?.items ?? [];
  if (entry?.name === 'ROW' || entry?.name === 'COLUMN') {
    const target = checkSection(checker, node, entry, 'write');
    return target && { target, rank: target.to ? 2 : 1 };
  }
  const transposed = entry?.name === 'TRN' && items.length === 1;
  const target = checkArrayOperand(checker, transposed ? items[0] : node, 'write');
  if (!target || (transposed && !hasRank(checker, node, target.array, 2))) return undefined;
  return { target, rank: target.array.rank, transposed };
}

/** The argument of DET. */
export function checkMatrixOperand(checker: Checker, node: Syntax.Expression, rank: number | undefined): MatrixExpression | undefined {
  const matrix = checkMatrix(checker, node, 'numeric');
  if (matrix && (matrix.rank === undefined || matrix.rank !== (rank ?? matrix.rank))) return misfit(checker, node);
  if (matrix && (node.kind !== 'reference' || matrix.value.kind !== 'whole-array')) checker.report(node, operandProblems.matrixExpression());
  return matrix?.value;
}

/** The factors after WITH in a DRAW. */
export function checkTransform(checker: Checker, node: Syntax.Expression): MatrixExpression[] {
  if (node.kind === 'binary' && node.operator === '*' && isMatrix(checker, node.left)) {
    return [...checkTransform(checker, node.left), ...checkTransform(checker, node.right)];
  }
  const factor = checkMatrix(checker, node, 'numeric');
  if (!factor || (factor.rank !== 2 && !misfit(checker, node))) return [];
  if (!isTransformFactor(factor.value)) checker.report(node, operandProblems.matrixExpression());
  return [factor.value];
}

export function checkBounds(checker: Checker, list: Syntax.ArgumentList): BoundsExpression[] {
  return list.items.map((item) => (item.kind === 'range'
    ? { lower: checkNumber(checker, item.from), upper: checkNumber(checker, item.to) }
    : { upper: checkNumber(checker, item) }));
}

export function checkRedimension(checker: Checker, node: Syntax.Expression, array: ArrayVariable, list: Syntax.ArgumentList): BoundsExpression[] {
  hasRank(checker, node, array, list.items.length);
  return checkBounds(checker, list);
}

function misfit(checker: Checker, node: Span): undefined {
  checker.report(node, operandProblems.ranksDoNotFit());
  return undefined;
}

function matrixFunctionOf(checker: Checker, node: Syntax.Reference): FunctionEntry | undefined {
  const meaning = meaningOf(checker, node.name, partsOf(node).list !== undefined);
  return meaning && isBuiltIn(meaning) && (meaning.result === 'matrix' || meaning.result === 'transform') ? meaning : undefined;
}

/** Whether a node stands for an array, and not for one number or string. */
function isMatrix(checker: Checker, node: Syntax.Expression): boolean {
  switch (node.kind) {
    case 'reference':
      return matrixFunctionOf(checker, node) !== undefined || (!partsOf(node).list && meaningOf(checker, node.name, false)?.kind === 'array');
    case 'binary':
      return isMatrix(checker, node.left) || isMatrix(checker, node.right);
    case 'parenthesized':
      return isMatrix(checker, node.inner);
    default:
      return node.kind === 'vector';
  }
}

function checkMatrix(checker: Checker, node: Syntax.Expression, type: ValueType): Ranked | undefined {
  if (node.kind === 'parenthesized') return checkMatrix(checker, node.inner, type);
  if (node.kind === 'binary') return checkOperation(checker, node, type);
  if (node.kind === 'vector' && type === 'numeric') {
    return { value: { kind: 'vector', elements: node.items.map((item) => checkNumber(checker, item)) }, rank: 1 };
  }
  if (node.kind !== 'reference') return void reject(checker, node, 'matrix');
  const entry = matrixFunctionOf(checker, node);
  if (entry) return (entry.name === 'NUL$') === (type === 'string') ? checkFunction(checker, node, entry) : void reject(checker, node, `${type}-array`);
  const value = checkArrayOperand(checker, node, 'read');
  if (value && value.array.type !== type) return void reject(checker, node, `${type}-array`);
  return value && { value, rank: value.array.rank };
}

function checkArrayOperand(checker: Checker, node: Syntax.Expression, role: 'read' | 'write'): WholeArray | undefined {
  const array = checkArrayName(checker, node, role);
  if (!array || node.kind !== 'reference') return undefined;
  const { list, slice } = partsOf(node);
  if (list || (slice && array.type !== 'string')) return void reject(checker, node, 'array');
  return { kind: 'whole-array', array, substring: slice && { from: checkNumber(checker, slice.from), to: checkNumber(checker, slice.to) } };
}

function checkOperation(checker: Checker, node: Syntax.Binary, type: ValueType): Ranked | undefined {
  const { operator } = node;
  if (!(type === 'string' ? ['&'] : ['+', '-', '*', '^']).includes(operator)) return void reject(checker, node, 'matrix');
  if (operator === '^') {
    const base = checkMatrix(checker, node.left, type);
    if (base && base.rank !== 2) return misfit(checker, node);
    return base && { value: { kind: 'power', operand: base.value, exponent: checkNumber(checker, node.right) }, rank: 2 };
  }
  if ((operator === '*' || operator === '&') && !isMatrix(checker, node.left) && isMatrix(checker, node.right)) {
    const scalar = operator === '*' ? checkNumber(checker, node.left) : checkString(checker, node.left);
    const right = checkMatrix(checker, node.right, type);
    if (!right) return undefined;
    const operand = right.value;
    return { ...right, value: operator === '*' ? { kind: 'scale', factor: scalar, operand } : { kind: 'affix', side: 'before', text: scalar, operand } };
  }
  const left = checkMatrix(checker, node.left, type);
  if (operator === '&' && !isMatrix(checker, node.right)) {
    return left && { ...left, value: { kind: 'affix', side: 'after', text: checkString(checker, node.right), operand: left.value } };
  }
  const right = checkMatrix(checker, node.right, type);
  if (!left || !right) return undefined;
  const value: MatrixExpression = { kind: 'combine', operator: operator as '+' | '-' | '*' | '&', left: left.value, right: right.value };
  if (operator !== '*') {
    const rank = left.rank ?? right.rank;
    return rank === (right.rank ?? rank) ? { value, rank } : misfit(checker, node);
  }
  const ranks = [left.rank ?? 2, right.rank ?? 2];
  return Math.max(...ranks) === 2 ? { value, rank: Math.min(...ranks) } : misfit(checker, node);
}

function checkFunction(checker: Checker, node: Syntax.Reference, entry: FunctionEntry): Ranked | undefined {
  const [list] = node.lists;
  const wrongOperands = (): undefined => void checker.report(node, operandProblems.wrongOperands(entry.name, entry.syntax));
  if (node.lists.length > 1) return wrongOperands();
  if (entry.result === 'transform') {
    const call = checkLibraryCall(checker, node.name, entry, list);
    return call && { value: { kind: 'transform', call }, rank: 2 };
  }
  const { name } = entry;
  if (name === 'ROW' || name === 'COLUMN') {
    const value = checkSection(checker, node, entry, 'read');
    return value && { value, rank: value.to ? 2 : 1 };
  }
  checker.use(node.name, entry);
  if (name === 'ZER' || name === 'CON' || name === 'IDN' || name === 'NUL$') {
    checker.scope.optionsInUse.add('BASE');
    const bounds = list && checkBounds(checker, list);
    if (name === 'IDN' && bounds && bounds.length > 2) return misfit(checker, node);
    return { value: { kind: 'fill', name, bounds }, rank: name === 'IDN' ? 2 : bounds?.length };
  }
  if (list.items.length !== (name === 'CROSS' ? 2 : 1)) return wrongOperands();
  const [operand, second] = list.items.map((item) => checkMatrix(checker, item, 'numeric'));
  if (!operand || (name === 'CROSS' && !second)) return undefined;
  if (second) {
    const value: MatrixExpression = { kind: 'combine', operator: 'CROSS', left: operand.value, right: second.value };
    return operand.rank === 1 && second.rank === 1 ? { value, rank: 1 } : misfit(checker, node);
  }
  if (name !== 'CNJ' && operand.rank !== 2) return misfit(checker, node);
  return { value: { kind: 'apply', name: name as 'TRN' | 'INV' | 'CNJ', operand: operand.value }, rank: operand.rank };
}

function checkSection(checker: Checker, node: Syntax.Reference, entry: FunctionEntry, role: 'read' | 'write'): Section | undefined {
  checker.use(node.name, entry);
  const items = node.lists[0].items;
  if (items.length !== 2) return void checker.report(node, operandProblems.wrongOperands(entry.name, entry.syntax));
  const [subject, index] = items;
  const array = checkWholeArray(checker, subject, role, 'numeric');
  if (!array || !hasRank(checker, subject, array, 2)) return undefined;
  const axis = entry.name === 'ROW' ? 0 : 1;
  if (index.kind !== 'slice') return { kind: 'section', axis, array, from: checkNumber(checker, index) };
  return { kind: 'section', axis, array, from: checkNumber(checker, index.from), to: checkNumber(checker, index.to) };
}

function isTransformFactor({ kind }: MatrixExpression): boolean {
  return kind === 'transform' || kind === 'whole-array';
}

/** The standard allows one operation, on named arrays, or a product of transforms. */
function isStandard(value: MatrixExpression, node: Syntax.Expression): boolean {
  const isPrimary = (operand: Syntax.Expression): boolean => operand.kind !== 'binary' && operand.kind !== 'unary';
  const isProduct = (factor: MatrixExpression): boolean =>
    isTransformFactor(factor) || (factor.kind === 'combine' && factor.operator === '*' && isProduct(factor.left) && isTransformFactor(factor.right));
  if (node.kind === 'parenthesized') return false;
  switch (value.kind) {
    case 'combine':
      return (value.left.kind === 'whole-array' && value.right.kind === 'whole-array') || (isProduct(value) && holdsTransform(value));
    case 'scale':
    case 'affix': {
      const before = value.kind === 'scale' || value.side === 'before';
      const operandFits = value.operand.kind === 'whole-array' || (before && value.operand.kind === 'fill');
      return operandFits && node.kind === 'binary' && isPrimary(node.left) && isPrimary(node.right);
    }
    case 'apply':
      return value.operand.kind === 'whole-array';
    default:
      return value.kind === 'whole-array' || value.kind === 'fill' || value.kind === 'transform';
  }
}
