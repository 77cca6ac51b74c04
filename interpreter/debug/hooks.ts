import type { BasicException } from '../runtime/exception';

/** One call of a routine or of a handler, in a program compiled for debugging. */
export interface Frame {
  /** Its index in `CompiledProgram.routines`. */
  readonly routine: number;
  readonly isHandler: boolean;
  /** A reference (`{ v }`) for each variable of `Routine.variables`, or its BasicArray, in that order. */
  readonly slots: readonly unknown[];
  /** The frame whose variables it also sees: the unit of an internal procedure, the routine of a handler. */
  readonly enclosing: Frame | undefined;
  readonly caller: Frame | undefined;
  /** The sites of the GOSUBs that have not returned, oldest first. */
  readonly gosubs: readonly number[];
  /** The statement that it is at. */
  site: number;
}

/**
 * Code compiled for debugging keeps `top` and each frame's `site` up to date, and before each statement runs
 * `if (--hooks.fuel < 0 || hooks.marks[site] !== 0) hooks.reached()`.
 */
export interface DebugHooks {
  top: Frame | undefined;
  fuel: number;
  /** A byte for each site. Another thread may set one while the program runs. */
  readonly marks: Uint8Array;
  reached(): void;
  /** Called once for each exception, while the frame where it arose is still on top. */
  raised(exception: BasicException): void;
}
