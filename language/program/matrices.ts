import type { Expression, LibraryCall } from './expressions';
import type { ArrayVariable, BoundsExpression } from './symbols';

export interface Range {
  readonly from: Expression;
  readonly to: Expression;
}

/** `ROW(a,i)` and `COLUMN(a,i)` are vectors; with `to` they are matrices. */
export interface Section {
  readonly kind: 'section';
  readonly axis: 0 | 1;
  readonly array: ArrayVariable;
  readonly from: Expression;
  readonly to?: Expression;
}

export interface WholeArray {
  readonly kind: 'whole-array';
  readonly array: ArrayVariable;
  readonly substring?: Range;
}

export type MatrixExpression =
  | WholeArray
  | Section
  /** Without bounds it takes the target's shape. */
  | { readonly kind: 'fill'; readonly name: 'ZER' | 'CON' | 'IDN' | 'NUL$'; readonly bounds?: readonly BoundsExpression[] }
  | { readonly kind: 'combine'; readonly operator: '+' | '-' | '*' | '&' | 'CROSS'; readonly left: MatrixExpression; readonly right: MatrixExpression }
  | { readonly kind: 'scale'; readonly factor: Expression; readonly operand: MatrixExpression }
  | { readonly kind: 'affix'; readonly side: 'before' | 'after'; readonly text: Expression; readonly operand: MatrixExpression }
  | { readonly kind: 'power'; readonly operand: MatrixExpression; readonly exponent: Expression }
  | { readonly kind: 'apply'; readonly name: 'TRN' | 'INV' | 'CNJ'; readonly operand: MatrixExpression }
  | { readonly kind: 'vector'; readonly elements: readonly Expression[] }
  | { readonly kind: 'transform'; readonly call: LibraryCall };

export function holdsTransform(matrix: MatrixExpression): boolean {
  return matrix.kind === 'transform' || (matrix.kind === 'combine' && (holdsTransform(matrix.left) || holdsTransform(matrix.right)));
}
