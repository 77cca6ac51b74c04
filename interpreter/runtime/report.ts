import { exceptionDetails } from '../../language/messages/exception-details';
import { exceptionTexts } from '../../language/messages/exception-texts';
import type { Text } from '../../language/messages/text';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { BasicException } from './exception';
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

/** The sentence with the offending values, or else the standard text of the code. */
export function messageOf({ code, detail }: BasicException): Text {
  return detail ?? exceptionTexts.get(code) ?? exceptionDetails.caused();
}

export function reportOf(exception: BasicException, program: CompiledProgram, fatal: boolean): ExceptionReport {
  const stack = exception.trail.map((index): StackEntry => {
    const { file, line, column, lineNumber, routine } = program.sites[index];
    const { kind, name } = program.routines[routine];
    const { path, lines } = program.files[file];
    return { file: path, line, column, lineNumber, routine: kind === 'main' ? undefined : name, sourceLine: lines[line - 1] };
  });
  return { code: exception.code, message: messageOf(exception), fatal, stack, omittedCalls: Math.max(0, exception.callsLeft - stack.length) };
}
