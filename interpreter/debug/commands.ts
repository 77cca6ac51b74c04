// The plain data that passes between a debugger's front end and the program's thread.
import type { Text } from '../../language/messages/text';
import type { ExceptionReport } from '../runtime/report';
import type { Place } from '../runtime/site';

export type ForwardMotion = 'continue' | 'in' | 'over' | 'out';
export type Motion = ForwardMotion | 'back' | 'reverse';

export type StopReason = 'entry' | 'breakpoint' | 'function breakpoint' | 'data breakpoint' | 'step' | 'pause' | 'exception';

export interface Problem {
  readonly problem: Text;
}

/** What a program without parallel sections runs in. */
export const soleThread = { id: 1, name: 'BASIC' } as const;

export interface ShownThread {
  readonly id: number;
  readonly name: string;
  readonly waitsFor?: Text;
}

export interface ShownFrame extends Place {
  readonly id: number;
  readonly name: Text;
}

export interface ShownScope {
  readonly name: Text;
  readonly reference: number;
}

export interface ShownValue {
  readonly name: string | Text;
  readonly value: string | Text;
  /** How the program would name it. Absent for what is no variable. */
  readonly expression?: string;
  /** For an array or a row: what to ask `variables` for, and how many there are. */
  readonly parts?: { readonly reference: number; readonly count: number };
}

/** A variable or element, named so that it can be found again in a replay. */
export interface Watched {
  readonly program: string;
  readonly routine: number;
  readonly slot: number;
  readonly subscripts: readonly number[];
  readonly label: string;
}

export interface Completion {
  readonly label: string;
  readonly type: 'variable' | 'function' | 'keyword';
}

/** What can be asked of a stopped program. */
export interface Inspection {
  threads(): readonly ShownThread[];
  /** Innermost first. Without a thread, it is the one that stopped. */
  stack(start: number, count: number, thread?: number): { readonly frames: readonly ShownFrame[]; readonly total: number };
  scopes(frameId: number): readonly ShownScope[];
  variables(reference: number, start: number, count: number): readonly ShownValue[];
  /** Refuses whatever would change the program's state. */
  evaluate(frameId: number, expression: string): ShownValue | Problem;
  /** Takes an expression or a statement. */
  execute(frameId: number, text: string): (ShownValue & { readonly printed?: string; readonly changed?: boolean }) | Problem;
  setVariable(reference: number, name: string, value: string): ShownValue | Problem;
  setExpression(frameId: number, target: string, value: string): ShownValue | Problem;
  /** `name` is one in the list `reference`, or else an expression in the frame. */
  watched(reference: number | undefined, frameId: number, name: string): Watched | Problem;
  completions(frameId: number): readonly Completion[];
  /** Why the run cannot go back from here, if it cannot. */
  obstacleToGoingBack(): Partial<Problem>;
}

export interface HitTest {
  readonly relation: '=' | '>' | '>=' | '<' | '<=' | '%';
  readonly count: number;
}

export type BreakpointTarget =
  | { readonly kind: 'line'; readonly file: string; readonly line: number }
  | { readonly kind: 'procedure'; readonly name: string }
  | { readonly kind: 'data'; readonly watched: Watched };

export interface WantedBreakpoint {
  readonly id: number;
  readonly target: BreakpointTarget;
  readonly condition?: string;
  readonly hits?: HitTest;
  /** Shown in place of stopping, with each `{expression}` filled in. */
  readonly log?: string;
}

/** The ranges of EXTYPE to stop at. */
export type ExceptionStops = Readonly<Record<'unhandled' | 'all', readonly (readonly [from: number, to: number])[]>>;

export type DebugCommand =
  | { readonly kind: 'start'; readonly stopOnEntry: boolean }
  | { readonly kind: 'breakpoints'; readonly breakpoints: readonly WantedBreakpoint[]; readonly exceptions: ExceptionStops }
  | { readonly kind: 'resume'; readonly motion: Motion; readonly thread?: number }
  /** While going back, this gives up and stops where the replay is. */
  | { readonly kind: 'pause' }
  | { readonly kind: 'logged' }
  | { readonly kind: 'inspect'; readonly id: number; readonly method: keyof Inspection; readonly args: readonly unknown[] };

export interface StoppedException {
  readonly code: number;
  readonly message: Text;
  readonly handled: boolean;
}

export interface Stop {
  readonly reason: StopReason;
  readonly exception?: StoppedException;
  readonly breakpoints?: readonly number[];
  readonly note?: Text;
}

/** Where a program can stop. */
export interface Breakable {
  /** For each file, the first site on each line that has one, in the order of the lines. */
  readonly files: readonly { readonly path: string; readonly sites: ReadonlyMap<number, number> }[];
  /** With each name that a procedure goes by, in upper case. */
  readonly procedures: readonly { readonly names: readonly string[]; readonly site: number }[];
}

/** The end of what the terminal has shown. */
export type Transcript = readonly (string | ExceptionReport)[];

export type DebugEvent =
  | { readonly kind: 'loaded'; readonly breakable: Breakable }
  | ({ readonly kind: 'stopped'; readonly thread: number } & Stop)
  | { readonly kind: 'log'; readonly text: Text }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'rewound'; readonly transcript: Transcript }
  | { readonly kind: 'answer'; readonly id: number; readonly result: unknown };
