import type { Form, Parameter } from '../catalogue/entry';
import { type Expression, isExpression, type Item } from '../syntax/tree';
import type { Checker } from './checker';
import { wholeArrayOf } from './references';

/** The operands of a built-in, by the clause that holds them. The main operands are under the empty keyword. */
export type Operands = ReadonlyMap<string, readonly Item[]>;

/** For each parameter of a form, its operands; for `points`, with the separators between them. */
export interface Match {
  readonly form: Form;
  readonly operands: readonly (readonly Item[] | undefined)[];
}

/** Finds the first form that the operands fit. Failing that, one with room for them, which gives a better message. */
export function matchForm(checker: Checker, forms: readonly Form[], operands: Operands): Match | undefined {
  const widths = checker.options.arithmetic === 'complex' ? [2, 1] : [2];
  let roomy: Match | undefined;
  for (const form of forms) {
    for (const width of widths) {
      const match = distribute(form, operands, width);
      if (match?.operands.every((items, index) => looksRight(checker, form.parameters[index], items?.[0]))) return match;
      roomy ??= match;
    }
  }
  return roomy;
}

function distribute(form: Form, operands: Operands, pointWidth: number): Match | undefined {
  const remaining = new Map([...operands].map(([clause, items]) => [clause, items.filter(isExpression)]));
  const taken: (readonly Item[] | undefined)[] = [];
  for (const { type, clause = '', optional } of form.parameters) {
    const available = remaining.get(clause);
    if (type === 'flag') {
      taken.push(available);
    } else if (available?.length) {
      const count = type === 'points' || type === 'values' ? available.length : type === 'point' ? pointWidth : 1;
      if (count > available.length) return undefined;
      const own = available.splice(0, count);
      taken.push(type === 'points' ? operands.get(clause) : own);
    } else if (optional) {
      taken.push(undefined);
    } else {
      return undefined;
    }
  }
  for (const [clause, items] of remaining) {
    const own = form.parameters.filter((parameter) => (parameter.clause ?? '') === clause);
    if (items.length > 0 || (clause !== '' && own.length === 0)) return undefined;
    // A semicolon separates points and nothing else.
    const semicolons = operands.get(clause)?.filter((item) => item.kind === 'separator' && item.text === ';').length;
    const points = own.filter(({ type }) => type === 'point').length;
    if (!own.some(({ type }) => type === 'points') && semicolons !== Math.max(points - 1, 0)) return undefined;
  }
  return { form, operands: taken };
}

function looksRight(checker: Checker, { type, rank }: Parameter, operand: Item | undefined): boolean {
  if (!operand || !isExpression(operand)) return true;
  const array = wholeArrayOf(checker, operand.kind === 'reference' && type.endsWith('array') ? { ...operand, lists: [] } : operand);
  switch (type) {
    case 'array':
    case 'numeric-array':
    case 'string-array':
      return array !== undefined && (rank ?? array.rank) === array.rank && (type === 'array' || type.startsWith(array.type));
    case 'string':
      return !array && looksLikeString(operand);
    case 'number':
    case 'unrounded':
    case 'real':
    case 'integer':
    case 'point':
      return !array && !looksLikeString(operand);
    default:
      return true;
  }
}

function looksLikeString(node: Expression): boolean {
  switch (node.kind) {
    case 'string':
    case 'keyword':
    case 'substring':
      return true;
    case 'reference':
      return node.name.key.endsWith('$');
    case 'parenthesized':
      return looksLikeString(node.inner);
    case 'binary':
      return looksLikeString(node.left);
    default:
      return false;
  }
}
