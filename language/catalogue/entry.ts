import type { ArithmeticName } from '../dialect';
import type { Text } from '../messages/text';

/** The part of the standard that defines a built-in. `minimal` is also in the core; `addition` is Decimal BASIC's, and `true-basic` True BASIC's. */
export type StandardModule = 'minimal' | 'core' | 'enhanced-files' | 'graphics' | 'real-time' | 'fixed' | 'annex' | 'addition' | 'true-basic';

/** What an argument must be, and so what the implementation receives (or returns, for an output). */
export type ParameterType =
  | 'number' // a value of the unit's arithmetic, as a variable would hold it
  | 'unrounded' // the same, but not rounded for storing
  | 'real' // a JavaScript number
  | 'integer' // a JavaScript number, rounded
  | 'string'
  | 'value' // a string, or an unrounded number
  | 'values' // all remaining operands: an array of `value`
  | 'point' // `x,y` or one complex value: two JavaScript numbers, as two arguments or outputs
  | 'points' // `x,y; x,y; ...`: one flat array of coordinates
  | 'format' // a string, or the number of an IMAGE line: the format's text
  | 'numeric-array' // a BasicArray
  | 'string-array'
  | 'array'
  | 'matrix' // a matrix expression: a BasicArray
  | 'string-limit' // a string variable or array: its greatest length, or Infinity
  | 'channel' // `#n`: a Channel
  | 'data' // takes no operand: the unit's DataList
  | 'flag'; // takes no operand: whether its clause is written

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  /**
   * The keyword that introduces it (`AT`, `STATUS`), `(` for operands in parentheses after a statement's name,
   * `#` for its channel, or `;` for a trailing semicolon. Absent for the main operands.
   */
  readonly clause?: string;
  /** Left out, it arrives as `undefined`. */
  readonly optional?: boolean;
  /** A variable that the statement sets. The implementation returns an array of its outputs, in order. */
  readonly output?: boolean;
  /** The number of dimensions that an array must have. */
  readonly rank?: number;
  /** The fewest points allowed. */
  readonly atLeast?: number;
}

/** One way to write a built-in. The first form that fits is taken. */
export interface Form {
  readonly parameters: readonly Parameter[];
  /** Set where this form belongs to another module than its entry does. */
  readonly module?: StandardModule;
}

interface Documented {
  /** Upper case, words separated by one space. */
  readonly name: string;
  readonly module: StandardModule;
  /** How it is written, a line for each form. */
  readonly syntax: string;
  readonly help: Text;
  readonly exceptions?: readonly number[];
  /** A program, which may leave its END line out, and what it prints. A test runs it, beside any `files`. */
  readonly example: {
    readonly code: string; readonly output: string; readonly input?: string; readonly files?: Readonly<Record<string, string>>;
  };
}

export interface FunctionEntry extends Documented {
  readonly kind: 'function';
  readonly forms: readonly Form[];
  /**
   * `math`: numbers to a number, computed by the unit's arithmetic and not by the library.
   * `transform`: the 16 doubles of a 4x4 matrix, row by row. `matrix`: part of a MAT expression, known by name.
   */
  readonly result: 'math' | 'number' | 'real' | 'integer' | 'string' | 'transform' | 'matrix';
  /** Set where it exists in some arithmetics and not in others. */
  readonly arithmetics?: readonly ArithmeticName[];
  /** Whether a call changes what the program sees afterwards, as RND does. A watch in the debugger refuses those. */
  readonly hasEffects?: boolean;
}

export interface StatementEntry extends Documented {
  readonly kind: 'statement';
  /** Absent for a statement that the checker and the compiler know by name, such as FOR. */
  readonly forms?: readonly Form[];
  /** Other spellings, such as `KILL` for `FILE DELETE`. They are Decimal BASIC's. */
  readonly aliases?: readonly string[];
}

export type Entry = FunctionEntry | StatementEntry;

const parameterPattern = /^(?:([A-Z_]+|[(#;])=)?(>)?([\w$]+):([a-z-]+)(?:\/(\d))?(?:\+(\d))?(\?)?$/;

/**
 * Reads parameters written as `[CLAUSE=][>]name:type[/rank][+atLeast][?]`, where `>` marks an output and `_` stands
 * for a space in a clause: `form('AT=start:point? >x:real >y:real')`.
 */
export function form(text: string, module?: StandardModule): Form {
  const parameters = text.split(' ').filter(Boolean).map((item): Parameter => {
    const match = parameterPattern.exec(item);
    if (!match) throw new Error(`Bad parameter in the catalogue: ${item}`);
    const [, clause, output, name, type, rank, atLeast, optional] = match;
    return {
      name,
      type: type as ParameterType,
      clause: clause?.replaceAll('_', ' '),
      optional: optional !== undefined || type === 'flag',
      output: output !== undefined,
      rank: rank === undefined ? undefined : Number(rank),
      atLeast: atLeast === undefined ? undefined : Number(atLeast),
    };
  });
  return { parameters, module };
}
