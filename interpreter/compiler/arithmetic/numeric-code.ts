import type { Dialect } from '../../../language/dialect';
import type { Expression, Relation } from '../../../language/program/expressions';
import type { UnitOptions, Variable } from '../../../language/program/symbols';

/** A JavaScript expression. It can stand as an operand without more parentheses. */
export type Code = string;

/** A numeric expression that is not arithmetic: a variable, an element, or a call of a procedure or of the library. */
export interface Operand {
  readonly code: Code;
  /**
   * `stored`: as a variable holds it. `result`: what `NumericCode.result` gave inside a function.
   * `integer`: a JavaScript integer below 1E15. `real`: any finite double.
   */
  readonly form: 'stored' | 'result' | 'integer' | 'real';
  /** Whether `code` only reads a variable, so that it may be repeated. Any other operand must run exactly once. */
  readonly simple: boolean;
}

/** The real part and the imaginary part. */
export type Parts = readonly [Code, Code];

export interface Splitting {
  /** The stored value that two locals stand for. */
  join(parts: Parts): Code;
  /** The statements that put a stored value in two locals. */
  assign(parts: Parts, value: Code): string;
}

/** What the compiler offers to an arithmetic while it compiles one JavaScript function. */
export interface NumericContext {
  readonly dialect: Dialect;
  readonly options: UnitOptions;
  operand(expression: Expression): Operand;
  /** The two locals of a variable that `NumericCode.splitting` keeps. */
  partsOf(variable: Variable): Parts | undefined;
  /** A local variable that nothing else in the current statement uses. */
  temporary(): string;
  /** Names a value that is computed once, before the program starts. Equal code gets the same name. */
  constant(code: Code): Code;
  /** Names an export of `interpreter/numbers/support.ts`. */
  support(name: string): Code;
  /** Names the current statement's `Site`. */
  site(): Code;
}

/** Compiles the numeric expressions of one arithmetic. Faults are thrown as `BasicException`. */
export interface NumericCode {
  /** Whether a variable of this arithmetic is a JavaScript number, and an array a Float64Array. */
  readonly storesDoubles: boolean;
  readonly zero: Code;
  /** Present if a local variable is kept as two doubles. */
  readonly splitting?: Splitting;
  /** The value as a variable holds it. */
  stored(expression: Expression): Code;
  /** Statements that do as `store(stored(expression))` does, but faster. */
  assignment?(expression: Expression, store: (value: Code) => string): string;
  /** The value as a function returns it. */
  result(expression: Expression): Code;
  /** The value as the `Wide` of `Arithmetic`. */
  unrounded(expression: Expression): Code;
  /** The value for `Arithmetic.format` in a PRINT: as `stored`, except that DECIMAL_HIGH shows every digit it holds. */
  printed(expression: Expression): Code;
  /** The value rounded to a whole JavaScript number, as for a subscript. */
  integer(expression: Expression): Code;
  /** The value as a double, as for a coordinate. */
  real(expression: Expression): Code;
  compare(relation: Relation, left: Expression, right: Expression): Code;
}
