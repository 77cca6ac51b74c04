import type { Text } from '../../language/messages/text';
import type { Place } from '../runtime/site';

/** The plain data that passes between a debugger's front end and the program's thread. */
export type Motion = 'continue' | 'in' | 'over' | 'out';

export type StopReason = 'entry' | 'breakpoint' | 'step' | 'pause' | 'exception';

export interface ShownFrame extends Place {
  readonly id: number;
  readonly name: Text;
}

export interface ShownScope {
  readonly name: Text;
  readonly reference: number;
}

export interface ShownValue {
  readonly name: string;
  readonly value: string;
  /** How the program would name it. */
  readonly expression: string;
  /** For an array or a row: what to ask `variables` for, and how many there are. */
  readonly parts?: { readonly reference: number; readonly count: number };
}

/** What can be asked of a stopped program. */
export interface Inspection {
  /** Innermost first. */
  stack(start: number, count: number): { readonly frames: readonly ShownFrame[]; readonly total: number };
  scopes(frameId: number): readonly ShownScope[];
  variables(reference: number, start: number, count: number): readonly ShownValue[];
  evaluate(frameId: number, expression: string): ShownValue | { readonly problem: Text };
}

export type DebugCommand =
  | { readonly kind: 'start'; readonly stopOnEntry: boolean }
  | { readonly kind: 'breakpoints'; readonly sites: readonly number[] }
  | { readonly kind: 'exceptions'; readonly unhandled: boolean; readonly all: boolean }
  | { readonly kind: 'resume'; readonly motion: Motion }
  | { readonly kind: 'pause' }
  | { readonly kind: 'inspect'; readonly id: number; readonly method: keyof Inspection; readonly args: readonly unknown[] };

export interface StoppedException {
  readonly code: number;
  readonly message: Text;
  readonly handled: boolean;
}

/** For each file of a program, the first site on each line that has one, in the order of the lines. */
export type BreakableLines = readonly { readonly path: string; readonly sites: ReadonlyMap<number, number> }[];

export type DebugEvent =
  | { readonly kind: 'loaded'; readonly files: BreakableLines }
  | { readonly kind: 'stopped'; readonly reason: StopReason; readonly exception?: StoppedException }
  | { readonly kind: 'answer'; readonly id: number; readonly result: unknown };
