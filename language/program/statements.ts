import type { Form, StatementEntry } from '../catalogue/entry';
import type { Span } from '../source/span';
import type { Argument, BuiltinArgument, Condition, Expression, Target } from './expressions';
import type { MatrixExpression, Section, WholeArray } from './matrices';
import type { PortSelect, RealTimeAction, SeizeBlock } from './real-time';
import type { ArrayVariable, BoundsExpression, Handler, Label, Routine, Variable } from './symbols';

export interface Datum {
  readonly text: string;
  readonly quoted: boolean;
}

export interface Located<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Assignment extends Located<'assign'> {
  readonly targets: readonly Target[];
  readonly value: Expression;
}

export interface Swap extends Located<'swap'> {
  readonly left: Target;
  readonly right: Target;
}

export interface MatrixAssignment extends Located<'mat-assign'> {
  readonly target: WholeArray | Section | { readonly kind: 'unpack'; readonly targets: readonly Target[] };
  readonly value: MatrixExpression;
}

/** A DIM with computed bounds, or MAT REDIM. */
export interface Dimensioning extends Located<'dim' | 'redim'> {
  readonly arrays: readonly { readonly array: ArrayVariable; readonly bounds: readonly BoundsExpression[] }[];
}

export interface Arm {
  readonly span: Span;
  readonly condition: Condition;
  readonly body: readonly Statement[];
}

export interface IfBlock extends Located<'if'> {
  readonly arms: readonly Arm[];
  readonly otherwise: readonly Statement[];
}

export interface IfStatement extends Located<'if-statement'> {
  readonly condition: Condition;
  readonly then?: Statement;
  readonly otherwise?: Statement;
}

/** The arms test `selector`, a hidden variable. */
export interface SelectBlock extends Located<'select'> {
  readonly selector: Variable;
  readonly value: Expression;
  readonly arms: readonly Arm[];
  readonly otherwise?: readonly Statement[];
}

/** `limit` and `step` are constants, or hidden variables that `setup` sets. */
export interface ForLoop extends Located<'for'> {
  readonly variable: Variable;
  readonly setup: readonly Assignment[];
  readonly from: Expression;
  readonly limit: Expression;
  readonly step: Expression;
  readonly body: readonly Statement[];
  readonly endSpan: Span;
}

/** The loop goes on while its conditions hold; UNTIL is turned round. */
export interface DoLoop extends Located<'do'> {
  readonly before?: Condition;
  readonly after?: Condition;
  readonly body: readonly Statement[];
  readonly endSpan: Span;
}

/** EXIT DO and EXIT FOR are jumps too. */
export interface Jump extends Located<'goto' | 'gosub'> {
  readonly label: Label;
}

export interface OnJump extends Located<'on'> {
  readonly index: Expression;
  readonly jumps: readonly Jump[];
  readonly otherwise?: Statement;
}

export interface Call extends Located<'call'> {
  readonly routine: Routine;
  readonly arguments: readonly Argument[];
}

export interface Draw extends Located<'draw'> {
  readonly picture: Call | BuiltinStatement;
  /** The factors after WITH. */
  readonly transform: readonly MatrixExpression[];
}

export interface WhenBlock extends Located<'when'> {
  readonly body: readonly Statement[];
  readonly handler: Handler;
}

export interface BuiltinStatement extends Located<'builtin'> {
  readonly entry: StatementEntry;
  readonly form: Form;
  readonly arguments: readonly BuiltinArgument[];
  readonly outputNames: readonly string[];
}

export type RecordSetter =
  | { readonly kind: 'pointer'; readonly where: 'BEGIN' | 'END' | 'NEXT' | 'SAME' }
  | { readonly kind: 'record'; readonly number: Expression }
  | { readonly kind: 'key'; readonly relation: '=' | '>' | '>='; readonly key: Expression };

/** What every transfer may say about where it happens. */
export interface Access {
  readonly channel?: Expression;
  readonly setter?: RecordSetter;
  readonly ifMissing?: Jump;
  readonly ifThere?: Jump;
  /** The text of a template. */
  readonly template?: Expression;
}

export type OutputItem =
  | { readonly kind: 'value'; readonly value: Expression }
  | { readonly kind: 'tab'; readonly column: Expression }
  | { readonly kind: 'separator'; readonly separator: ',' | ';' }
  | WholeArray;

export interface Output extends Located<'print' | 'write' | 'rewrite'>, Access {
  readonly format?: Expression;
  readonly items: readonly OutputItem[];
}

export interface ArrayInput {
  readonly kind: 'array-input';
  readonly array: ArrayVariable;
  /** `any` stands for `v(?)`. */
  readonly bounds?: readonly BoundsExpression[] | 'any';
}

export interface Input extends Located<'read' | 'input' | 'line-input' | 'character-input'>, Access {
  readonly prompt?: Expression;
  readonly timeout?: Expression;
  readonly elapsed?: Target;
  readonly flags: readonly ('SKIP REST' | 'NOWAIT' | 'CLEAR')[];
  readonly targets: readonly (Target | ArrayInput)[];
}

export type Statement =
  | { readonly kind: 'label'; readonly label: Label }
  | Assignment | Swap | MatrixAssignment | Dimensioning
  | IfBlock | IfStatement | SelectBlock | ForLoop | DoLoop | Jump | OnJump | Call | Draw | WhenBlock
  | BuiltinStatement | Output | Input | RealTimeAction | SeizeBlock | PortSelect
  | (Located<'set-pointer' | 'delete'> & Access)
  /** `index` is a position in the unit's data. */
  | (Located<'restore'> & { readonly index: number })
  | (Located<'leave'> & { readonly routine: Routine })
  | (Located<'chain'> & { readonly program: Expression; readonly arguments: readonly Argument[] })
  | (Located<'trace'> & { readonly on: boolean; readonly channel?: Expression })
  | (Located<'debug'> & { readonly on: boolean })
  | Located<'return' | 'stop' | 'retry' | 'continue' | 'exit-handler' | 'break'>;
