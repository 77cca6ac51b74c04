import type { Text } from '../../language/messages/text';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { ExceptionReport } from '../runtime/report';
import type { Files } from './files';
import type { Screen } from './screen';
import type { System } from './system';

/** The world outside a program. Every call is synchronous, and all that is not deterministic comes through here. */
export interface Host {
  readonly terminal: Terminal;
  readonly files: Files;
  readonly screen: Screen;
  readonly clock: Clock;
  readonly system: System;
  /** Tells the user of an exception that the run survives. */
  report(exception: ExceptionReport): void;
  /** Checks and compiles the program that a CHAIN names, or says why it cannot. */
  loadProgram(name: string): CompiledProgram | { readonly problem: Text };
}

export type Reply = { readonly text: string } | 'timeout' | 'end-of-input';

export interface Terminal {
  /** Lines end in `\n`. */
  write(text: string): void;
  /**
   * Waits for a line. With `echo`, the reply and a line end then stand in the output, as on a screen.
   * A person sees `aside`, and what they type, but neither becomes output.
   */
  readLine(options: { readonly timeoutSeconds?: number; readonly echo: boolean; readonly aside?: Text }): Reply;
  /** Waits for one character and does not echo it. With a timeout of 0, takes only what is already typed. */
  readCharacter(options: { readonly timeoutSeconds?: number }): Reply;
  /** The number of characters typed ahead. */
  pending(): number;
  /** Whether the input has come to its end, and all of it has been read. */
  hasEnded(): boolean;
  /** Drops what was typed ahead. Piped input is kept. */
  clearPending(): void;
}

export interface Clock {
  /** Local time, as milliseconds since the start of 1970 in the user's time zone. */
  now(): number;
  sleep(milliseconds: number): void;
}
