import type { Text } from '../../language/messages/text';
import type { Place } from './site';

/** An exception, as plain data for whoever shows it. */
export interface ExceptionReport {
  readonly code: number;
  readonly message: Text;
  readonly fatal: boolean;
  /** Where it arose, then each call that led there. */
  readonly stack: readonly StackEntry[];
  /** How many further calls are left out of `stack`. */
  readonly omittedCalls: number;
}

export interface StackEntry extends Place {
  /** The procedure's name, or `undefined` in the main program. */
  readonly routine: string | undefined;
  /** The BASIC line number, if the line has one. */
  readonly lineNumber: number | undefined;
  readonly sourceLine: string;
}
