import type { Form, FunctionEntry } from '../catalogue/entry';
import type { MatrixExpression } from './matrices';
import type { ArrayVariable, BoundsExpression, Routine, ValueType, Variable } from './symbols';

/** An unsigned constant as written, such as `1.5E3`. */
export interface NumberLiteral {
  readonly kind: 'number';
  readonly text: string;
}

export interface VariableReference {
  readonly kind: 'variable';
  readonly variable: Variable;
}

export interface ElementReference {
  readonly kind: 'element';
  readonly array: ArrayVariable;
  readonly subscripts: readonly Expression[];
}

export interface Substring {
  readonly kind: 'substring';
  readonly subject: VariableReference | ElementReference;
  readonly from: Expression;
  readonly to: Expression;
}

export interface Negation {
  readonly kind: 'negate';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '^';

export interface Operation {
  readonly kind: 'operation';
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A built-in whose catalogue result is `math`: SIN, MOD, PI, RND. */
export interface MathCall {
  readonly kind: 'math';
  readonly entry: FunctionEntry;
  readonly operands: readonly Expression[];
}

/** Any other built-in function. */
export interface LibraryCall {
  readonly kind: 'library';
  readonly entry: FunctionEntry;
  readonly form: Form;
  readonly arguments: readonly BuiltinArgument[];
}

export interface FunctionCall {
  readonly kind: 'call';
  readonly routine: Routine;
  readonly arguments: readonly Argument[];
}

export interface StringLiteral {
  readonly kind: 'string';
  readonly value: string;
}

export interface Concatenation {
  readonly kind: 'concatenate';
  readonly left: Expression;
  readonly right: Expression;
}

/** A number or a string. Parentheses leave no trace. */
export type Expression =
  | NumberLiteral | StringLiteral | VariableReference | ElementReference | Substring
  | Negation | Operation | Concatenation | MathCall | LibraryCall | FunctionCall;

export type Target = VariableReference | ElementReference | Substring;

export type Relation = '=' | '<>' | '<' | '>' | '<=' | '>=';

export type Condition =
  | { readonly kind: 'compare'; readonly relation: Relation; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'and' | 'or'; readonly left: Condition; readonly right: Condition }
  | { readonly kind: 'not'; readonly operand: Condition };

/** What is passed to a procedure. */
export type Argument =
  | { readonly kind: 'by-value'; readonly value: Expression }
  | { readonly kind: 'by-reference'; readonly target: VariableReference | ElementReference }
  | { readonly kind: 'whole-array'; readonly array: ArrayVariable }
  | { readonly kind: 'channel-argument'; readonly number: Expression };

/** What is written for one parameter of a built-in; `undefined` if nothing is. */
export type BuiltinArgument =
  | { readonly kind: 'values'; readonly values: readonly Expression[] }
  /** Each point is two coordinates, or one complex value. */
  | { readonly kind: 'points'; readonly points: readonly (readonly Expression[])[] }
  | { readonly kind: 'outputs'; readonly targets: readonly Target[] }
  | { readonly kind: 'whole-array'; readonly array: ArrayVariable; readonly bounds?: readonly BoundsExpression[] }
  | { readonly kind: 'matrix'; readonly value: MatrixExpression }
  | { readonly kind: 'string-limit'; readonly variable: Variable | ArrayVariable }
  | { readonly kind: 'flag' }
  | undefined;

export function typeOf(expression: Expression): ValueType {
  switch (expression.kind) {
    case 'string':
    case 'substring':
    case 'concatenate':
      return 'string';
    case 'variable':
      return expression.variable.type;
    case 'element':
      return expression.array.type;
    case 'library':
      return expression.entry.result === 'string' ? 'string' : 'numeric';
    case 'call':
      return expression.routine.name.endsWith('$') ? 'string' : 'numeric';
    default:
      return 'numeric';
  }
}
