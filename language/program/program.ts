import type { Dialect } from '../dialect';
import type { Sources } from '../source/sources';
import type { Routine } from './symbols';

/** A checked program. It is fit to run only if checking it gave no error. */
export interface Program {
  readonly dialect: Dialect;
  readonly sources: Sources;
  readonly main: Routine;
  /** Whether the main program has a PROGRAM line. */
  readonly hasProgramLine: boolean;
  /** Their bodies run before the main program, in this order. */
  readonly modules: readonly Routine[];
  /** Those of modules too, and the parallel sections, of which the first starts with the program. */
  readonly externals: readonly Routine[];
}

/** Every routine, each followed by its internal procedures. */
export function routinesOf(program: Program): Routine[] {
  return [program.main, ...program.modules, ...program.externals].flatMap((routine) => [routine, ...routine.procedures]);
}
