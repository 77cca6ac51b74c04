import type { ArithmeticName } from '../dialect';
import type { Span } from '../source/span';
import type { Expression } from './expressions';
import type { FixedSize } from './sizes';
import type { Datum, Statement } from './statements';

export type ValueType = 'numeric' | 'string';

interface Named {
  /** As first written. */
  readonly name: string;
  /** Where it is declared, or else first used. */
  readonly span: Span;
}

interface Stored extends Named {
  readonly type: ValueType;
  /** The routine whose every call has its own. */
  readonly owner: Routine;
  readonly origin: 'implicit' | 'declared' | 'parameter' | 'result' | 'hidden';
  /** The declared limit on a string's length. */
  maxLength?: number;
  /** The size of a fixed-decimal number, if it is not its unit's default. */
  fixedSize?: FixedSize;
}

export interface Variable extends Stored {
  readonly kind: 'variable';
}

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

export interface ArrayVariable extends Stored {
  readonly kind: 'array';
  readonly rank: number;
  /** Absent for a parameter, and where a DIM computes them as it runs. */
  readonly bounds?: readonly Bounds[];
}

/** `undefined` unless it holds fixed-decimal numbers. What the program cannot name keeps all its digits. */
export function fixedSizeOf({ type, origin, owner, fixedSize }: Variable | ArrayVariable): FixedSize | undefined {
  return type === 'numeric' && origin !== 'hidden' ? fixedSize ?? owner.unit.options.defaultSize : undefined;
}

export interface ChannelParameter {
  readonly kind: 'channel';
  readonly number: number;
}

export type FormalParameter = Variable | ArrayVariable | ChannelParameter;

export type RoutineKind = 'main' | 'module' | 'def' | 'function' | 'sub' | 'picture' | 'paract';

/** A main program, a module's body, a parallel section or a procedure. Functions copy their arguments; SUBs and pictures share them. */
export interface Routine extends Named {
  readonly kind: RoutineKind;
  readonly unit: Unit;
  /** The routine whose variables it sees: set for internal procedures. */
  readonly parent?: Routine;
  readonly parameters: FormalParameter[];
  /** Everything that it owns, parameters included. */
  readonly variables: (Variable | ArrayVariable)[];
  /** Holds a function's value until it returns. */
  result?: Variable;
  readonly procedures: Routine[];
  readonly handlers: Handler[];
  body: Statement[];
  /** Its closing line, if it has one. */
  readonly endSpan?: Span;
  /** Of a parallel section. The lowest is the most urgent. */
  urgency?: number;
}

/** A HANDLER block, or the USE part of a WHEN block. */
export interface Handler extends Named {
  readonly kind: 'handler';
  body: Statement[];
}

export interface UnitOptions {
  arithmetic: ArithmeticName;
  /** Set under OPTION ARITHMETIC FIXED. */
  defaultSize?: FixedSize;
  angle: 'radians' | 'degrees';
  base: 0 | 1;
  collate: 'standard' | 'native';
  characters: 'characters' | 'bytes';
}

/** The main program, a module's body or one external procedure, with the procedures inside it. */
export interface Unit {
  readonly options: UnitOptions;
  readonly data: Datum[];
  /** The module that an external procedure belongs to. */
  readonly module?: Unit;
  /** For a module: the channels that its procedures share. */
  readonly sharedChannels: number[];
  /** What it makes PUBLIC. */
  readonly exported: (Variable | ArrayVariable | Routine)[];
  routine: Routine;
  /** Where it has a size of too many digits, which raises an exception when it starts. */
  oversize?: Span;
}

/** A line that something jumps to. */
export interface Label {
  readonly number: number;
}

export interface BoundsExpression {
  readonly lower?: Expression;
  readonly upper: Expression;
}

/** Such as `(1 TO 10, 0 TO 3)`. */
export function boundsText(bounds: readonly Bounds[]): string {
  return bounds.length === 0 ? '' : `(${bounds.map(({ lower, upper }) => `${lower} TO ${upper}`).join(', ')})`;
}
