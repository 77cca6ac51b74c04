import type { DialectName } from '../../language/dialect';
import type { RoutineKind, UnitOptions, ValueType } from '../../language/program/symbols';

/** A program as JavaScript, with the tables that lead back to its source. It is plain data. */
export interface CompiledProgram {
  /** The body of a function that takes a `Linker` and returns the function that runs the program. */
  readonly code: string;
  readonly dialect: DialectName;
  readonly files: readonly { readonly path: string; readonly lines: readonly string[] }[];
  readonly sites: readonly SiteInfo[];
  readonly routines: readonly RoutineInfo[];
  /** The parameters of its PROGRAM line, if it has one. A simple variable has rank 0. */
  readonly parameters: readonly { readonly name: string; readonly type: ValueType; readonly rank: number }[] | undefined;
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
}

/** The main program comes first. */
export interface RoutineInfo {
  readonly name: string;
  readonly kind: RoutineKind;
  readonly options: UnitOptions;
}
