import type { Dialect } from '../../language/dialect';
import type { Text } from '../../language/messages/text';
import type { UnitOptions } from '../../language/program/symbols';
import type { Host } from '../host/host';
import type { Arithmetic } from '../numbers/arithmetic';

/** A place in the source. Lines and columns count from 1; columns are UTF-16 units. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** State that lasts for a run and is made when first needed, such as the RND sequence or the picture. */
export type RunState<State> = new (run: Run) => State;

/** One run of a program. */
export interface Run {
  readonly host: Host;
  readonly dialect: Dialect;
  /** Replaces the standard start of RND, and the clock in a bare RANDOMIZE. */
  readonly seed: number | undefined;
  state<State>(kind: RunState<State>): State;
  /** The state, if something has made it. */
  findState<State>(kind: RunState<State>): State | undefined;
}

/** One statement of the running program: all that a built-in may know about where it is used. */
export interface Site {
  readonly run: Run;
  /** Its number in `CompiledProgram.sites`. */
  readonly index: number;
  readonly place: Place;
  readonly lineNumber: number | undefined;
  readonly options: UnitOptions;
  readonly arithmetic: Arithmetic;
  /**
   * Raises a non-fatal exception. Inside WHEN it is thrown; elsewhere it is reported, and the caller goes on with the
   * standard recovery.
   */
  complain(code: number, detail?: Text): void;
  /** Reports an exception that the dialect recovers from, such as overflow in Minimal BASIC. */
  report(code: number, detail?: Text): void;
}
