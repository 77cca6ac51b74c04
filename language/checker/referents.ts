import type { Entry } from '../catalogue/entry';
import type { DataStructure, Port } from '../program/real-time';
import type { ArrayVariable, Handler, Label, Routine, Variable } from '../program/symbols';
import type { Span } from '../source/span';

/** What a word of a program can stand for. */
export type Referent = Variable | ArrayVariable | Routine | Handler | Label | Entry | Port | DataStructure;
export const isBuiltIn = (referent: Referent): referent is Entry => 'help' in referent;
export const isLineLabel = (referent: Referent): referent is Label => !('kind' in referent);
export const isStorage = (referent: Referent): referent is Variable | ArrayVariable => 'owner' in referent;
export const isRoutine = (referent: Referent): referent is Routine => 'unit' in referent;

/** One mention of a name, a line number or a built-in. */
export interface Occurrence extends Span {
  readonly referent: Referent;
  /** `shared`: passed by reference, so perhaps read and perhaps written. */
  role: 'definition' | 'declaration' | 'read' | 'write' | 'shared';
}
