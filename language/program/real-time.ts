import type { Span } from '../source/span';
import type { PortKeyword } from '../syntax/tree';
import type { Expression, Target } from './expressions';
import type { WholeArray } from './matrices';
import type { Located, Statement } from './statements';
import { type Bounds, boundsText, type Routine, type ValueType } from './symbols';

/** One value of a structure. It is an array if it has bounds. */
export interface Field {
  readonly type: ValueType;
  readonly bounds?: readonly Bounds[];
}

/** What DECLARE STRUCTURE lays out. */
export interface DataStructure {
  readonly kind: 'structure';
  readonly name: string;
  readonly span: Span;
  readonly fields: readonly Field[];
}

/** A `SIGNAL` is an event, and a `LOCK` a name in SEIZE, that nothing declares. */
export type PortUse = PortKeyword | 'SIGNAL' | 'LOCK';

/** Something that parallel sections meet at. With bounds, it is an array of such things. */
export interface Port {
  readonly kind: 'port';
  readonly name: string;
  readonly span: Span;
  readonly use: PortUse;
  readonly bounds: readonly Bounds[];
  readonly structure?: DataStructure;
  /** For a process port: a file name, or TERMINAL. */
  readonly binding?: string;
  /** The routine that was seen first to pass numbers through it, whose arithmetic the others must have. */
  firstUser?: Routine;
}

export interface PortElement {
  readonly port: Port;
  readonly subscripts: readonly Expression[];
}

export interface PortOutput extends Located<'port-output'> {
  readonly place: PortElement;
  readonly items: readonly (Expression | WholeArray)[];
  readonly timeout?: Expression;
}

export interface PortInput extends Located<'port-input'> {
  readonly place: PortElement;
  readonly targets: readonly (Target | WholeArray)[];
  readonly timeout?: Expression;
}

export type RealTimeAction =
  | PortOutput | PortInput | Located<'parstop'>
  | (Located<'start'> & { readonly routine: Routine })
  | (Located<'signal' | 'connect' | 'disconnect'> & { readonly events: readonly PortElement[] })
  | (Located<'wait-event'> & { readonly event: PortElement; readonly timeout?: Expression });

export interface SeizeBlock extends Located<'seize'> {
  readonly places: readonly PortElement[];
  readonly timeout?: Expression;
  readonly body: readonly Statement[];
  readonly endSpan: Span;
}

export interface PortArm {
  readonly verb: 'SEND' | 'RECEIVE' | 'EVENT';
  readonly place: PortElement;
  readonly body: readonly Statement[];
}

export interface PortSelect extends Located<'port-select'> {
  readonly arms: readonly PortArm[];
  readonly timeout?: Expression;
  /** What stands under CASE TIMEOUT. */
  readonly otherwise: readonly Statement[];
}

/** The kinds of statement that need the scheduler. */
export const realTimeKinds: ReadonlySet<string> = new Set<(RealTimeAction | SeizeBlock | PortSelect)['kind']>([
  'port-output', 'port-input', 'parstop', 'start', 'signal', 'connect', 'disconnect', 'wait-event', 'seize', 'port-select',
]);

/** As DECLARE STRUCTURE would have it. */
export function fieldText({ type, bounds }: Field): string {
  return type.toUpperCase() + boundsText(bounds ?? []);
}
