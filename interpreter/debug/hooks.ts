import type { BasicException } from '../runtime/exception';
import type { Linker } from '../runtime/linker';
import type { RunState } from '../runtime/site';

/** One call of a routine or of a handler, in a program compiled for debugging. */
export interface Frame {
  /** Its index in `CompiledProgram.routines`. */
  readonly routine: number;
  readonly isHandler: boolean;
  /** A reference (`{ v }`) for each variable of `Routine.variables`, or its BasicArray, in that order. */
  readonly slots: readonly unknown[];
  /** Its internal procedures, channels and DATA, by their names in the generated code. */
  readonly extras: Readonly<Record<string, unknown>> | undefined;
  /** The frame whose variables it also sees: the unit of an internal procedure, the routine of a handler. */
  readonly enclosing: Frame | undefined;
  readonly caller: Frame | undefined;
  /** The sites of the GOSUBs that have not returned, oldest first. */
  readonly gosubs: readonly number[];
  /** The statement that it is at. */
  site: number;
}

/** `survived`: it is just reported. `passed`: every handler of the routine on top has let it go. */
export type Raising = 'thrown' | 'survived' | 'passed';

/** Gives a state of the run if something has made it. */
export type StateFinder = <State>(kind: RunState<State>) => State | undefined;

/**
 * Code compiled for debugging keeps `top` and each frame's `site` up to date, and before each statement runs
 * `if (--hooks.fuel < 0 || hooks.marks[site] !== 0) hooks.reached()`.
 */
export interface DebugHooks {
  top: Frame | undefined;
  fuel: number;
  /** A byte for each site of the program that was entered last. */
  readonly marks: Uint8Array;
  /** Called before the first program runs, and before each one that it chains to. */
  enter(linker: Linker, findState: StateFinder): void;
  reached(): void;
  /** Called by BREAK. */
  broke(): void;
  /** Called while the frame where the exception stands is still on top; for a `StackOverflow`, at each frame that it reaches. */
  raised(exception: BasicException, how: Raising): void;
}
