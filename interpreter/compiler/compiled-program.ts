import type { DialectName } from '../../language/dialect';
import type { RoutineKind, UnitOptions, ValueType, Variable } from '../../language/program/symbols';

/** A program as JavaScript, with the tables that lead back to its source. It is plain data. */
export interface CompiledProgram {
  /** The body of a function that takes a `Linker` and returns the function that runs the program. */
  readonly code: string;
  readonly dialect: DialectName;
  readonly files: readonly { readonly path: string; readonly lines: readonly string[] }[];
  readonly sites: readonly SiteInfo[];
  readonly routines: readonly RoutineInfo[];
  /** The parameters of its PROGRAM line, if it has one. */
  readonly parameters: readonly VariableInfo[] | undefined;
}

/** A statement, or a line of a structure that does something, such as NEXT or ELSEIF. */
export interface SiteInfo {
  readonly file: number;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly lineNumber: number | undefined;
  readonly routine: number;
  /** Whether it stands in the body of a WHEN block. */
  readonly guarded: boolean;
  /** False for the declaration of an array, which can raise an exception but is never stopped at. */
  readonly runs: boolean;
}

/** The main program comes first. */
export interface RoutineInfo {
  readonly name: string;
  readonly kind: RoutineKind;
  readonly options: UnitOptions;
  /** The site of its first statement. */
  readonly entry: number;
  /** The index of the module that it belongs to. */
  readonly module: number | undefined;
  /** In the order of `Frame.slots`. */
  readonly variables: readonly VariableInfo[];
}

export interface VariableInfo {
  readonly name: string;
  readonly kind: 'variable' | 'array';
  readonly type: ValueType;
  readonly origin: Variable['origin'];
  /** 0 for a simple variable. */
  readonly rank: number;
}
