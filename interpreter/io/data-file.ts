import type { ValueType } from '../../language/program/symbols';
import type { Site } from '../runtime/site';
import type { Output } from './output';
import type { Printer } from './printer';
import type { Reader } from './reader';

export interface Attributes {
  readonly access: 'INPUT' | 'OUTPUT' | 'OUTIN';
  readonly organization: 'SEQUENTIAL' | 'STREAM' | 'RELATIVE' | 'KEYED';
  readonly recordType: 'DISPLAY' | 'INTERNAL' | 'NATIVE' | 'CSV';
  /** The greatest length of a record. */
  readonly recordSize: number;
  /** Set for a KEYED file. */
  readonly collate?: 'STANDARD' | 'NATIVE';
}

export type Setter =
  | { readonly kind: 'pointer'; readonly where: 'BEGIN' | 'END' | 'NEXT' | 'SAME' }
  | { readonly kind: 'record'; readonly number: number }
  | { readonly kind: 'key'; readonly relation: '=' | '>' | '>='; readonly key: string };

export interface OutputRequest {
  readonly verb: 'print' | 'write' | 'rewrite';
  readonly setter?: Setter;
  /** Whether the statement has IF THERE, or for REWRITE, IF MISSING. */
  readonly recovers: boolean;
  readonly template?: string;
}

export interface InputRequest {
  readonly verb: 'read' | 'input' | 'line-input' | 'character-input';
  readonly setter?: Setter;
  /** Whether the statement has IF MISSING. */
  readonly recovers: boolean;
  readonly flags: readonly ('SKIP REST' | 'NOWAIT' | 'CLEAR')[];
  readonly types: readonly ValueType[];
  readonly prompt?: string;
  readonly timeout?: number;
  /** Set if the prompt has been shown already: the seconds that have gone by since. */
  readonly waited?: number;
  readonly template?: string;
}

/** What ASK tells of a file, besides its attributes. */
export interface FileStatus {
  readonly pointer: 'BEGIN' | 'MIDDLE' | 'END' | 'UNKNOWN';
  /** NUMERIC, with its size if it is fixed decimal; STRING; NONE or UNKNOWN. */
  readonly datum: string;
  readonly key?: string;
  readonly record?: number;
  readonly size: number;
  /** The number of characters or bytes that can be read without waiting. */
  readonly pending: number;
}

/** What a channel is connected to. The channel has checked that each operation suits the attributes. */
export interface DataFile {
  readonly name: string;
  readonly attributes: Attributes;
  readonly isDevice: boolean;
  /** Lays out the lines of a file of text. */
  readonly printer?: Printer;
  /** Moves the pointer, and says whether there is something at it. */
  setPointer(site: Site, setter: Setter | undefined): boolean;
  /** An operation has failed before it moved the pointer, so SAME has nowhere to go. */
  forgetOperation?(): void;
  /** `undefined` if IF THERE or IF MISSING applies. */
  startOutput(site: Site, request: OutputRequest): Output | undefined;
  startInput(site: Site, request: InputRequest): Reader;
  erase(site: Site, justTheRest: boolean): void;
  status(): FileStatus;
  setEncoding(name: 'utf-8' | 'shift_jis'): void;
  close(): void;
}
