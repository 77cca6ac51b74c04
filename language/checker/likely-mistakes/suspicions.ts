import type { ArrayVariable, Routine, Variable } from '../../program/symbols';
import type { Span } from '../../source/span';

/** What the checker notices on its way, and can judge only once it has seen the whole program. */
export class Suspicions {
  /** Arrays that a statement may give new bounds. */
  readonly reshaped = new Set<ArrayVariable>();
  readonly subscripts: { readonly span: Span; readonly array: ArrayVariable; readonly axis: number; readonly value: number }[] = [];
  /** Calls of internal procedures, with the variables of the FOR loops around each. */
  readonly calls: { readonly caller: Routine; readonly callee: Routine; readonly counters: readonly Variable[] }[] = [];
}
