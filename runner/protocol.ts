import type { DebugCommand, DebugEvent } from '../interpreter/debug/commands';
import type { Dialog as ProgramDialog } from '../interpreter/host/system';
import type { ExceptionReport } from '../interpreter/runtime/report';
import type { ArithmeticName, DialectName } from '../language/dialect';
import type { Text } from '../language/messages/text';
import type { ConsentQuestion, Policies } from './consent';
import type { Launch } from './launch';
import type { PanelInput, PanelRequest } from './panel-devices';
import type { QuotedDiagnostic } from './reports';
import type { PictureUses, SharedPicture } from './shared-picture';

export interface RunOptions {
  readonly path: string;
  /** What to run in place of the files on disk, by path: the editor's unsaved text. */
  readonly buffers?: ReadonlyMap<string, string>;
  /** Where relative file names start. The program's folder if absent. */
  readonly directory?: string;
  /** Beats the file's own comment, which beats `defaultDialect`. */
  readonly dialect?: DialectName;
  readonly defaultDialect?: DialectName;
  readonly arithmetic?: ArithmeticName;
  readonly seed?: number;
  readonly args?: readonly string[];
  readonly debug?: boolean;
  /** What the worker runs, in place of dist/worker.js. */
  readonly workerScript?: string;
  /** For `fullbasic repl`: the last `backup` of the worker that this one replaces. */
  readonly backup?: unknown;
  /** Whether a person types the input as the program runs. If not, the program echoes what it reads. */
  readonly interactive: boolean;
  /** How the user is asked for consent. If absent, nobody is there, and what `policies` do not allow is refused. */
  readonly asks?: 'in-dialogs' | 'in-terminal';
  readonly policies?: Policies;
  readonly timeLimitSeconds?: number;
  readonly memoryMb?: number;
  readonly stackMb?: number;
  /** A watched picture has a panel, and with it a mouse. */
  readonly pictureUses: PictureUses;
}

export interface WorkerSetup {
  readonly options: RunOptions;
  readonly outputRing: SharedArrayBuffer;
  /** Counts the commands sent, so that the worker can sleep until the next. */
  readonly doorbell: Int32Array;
}

export type Ending =
  | { readonly kind: 'ended' | 'stopped' | 'rejected' }
  | { readonly kind: 'exception'; readonly report: ExceptionReport }
  | { readonly kind: 'unreadable' | 'out-of-memory' | 'timed-out' | 'failed'; readonly problem: Text };

export type InputWish =
  /** `typed` is what was typed ahead of it. */
  | { readonly kind: 'line'; readonly visible: boolean; readonly typed: string }
  /** `poll` is a wish for keys that does not wait for them. `nothing` follows a timeout. */
  | { readonly kind: 'key' | 'poll' | 'nothing' };

export type Dialog = ProgramDialog | ConsentQuestion;

/** What the worker waits for the other thread to do. */
export type Request = { readonly kind: 'dialog'; readonly dialog: Dialog } | { readonly kind: 'launch'; readonly launch: Launch };

/** What a front end hears of a run. All output from before an event has been delivered when the event is. */
export type RunEvent =
  | { readonly kind: 'diagnostics'; readonly diagnostics: readonly QuotedDiagnostic[] }
  | { readonly kind: 'report'; readonly report: ExceptionReport }
  | { readonly kind: 'notice'; readonly text: Text }
  | { readonly kind: 'input'; readonly wish: InputWish }
  | { readonly kind: 'picture'; readonly picture: SharedPicture }
  | { readonly kind: 'panel'; readonly request: PanelRequest }
  /** From `fullbasic repl`: what must not be lost while something runs, and `undefined` once that has ended. */
  | { readonly kind: 'backup'; readonly backup: unknown }
  | { readonly kind: 'debug'; readonly event: DebugEvent };

export type WorkerMessage =
  | RunEvent
  | (Request & { readonly id: number })
  | { readonly kind: 'output' }
  | { readonly kind: 'picture-files'; readonly files: readonly string[] }
  | { readonly kind: 'ending'; readonly ending: Ending };

export type Command =
  /** Input that the user has not seen echoed. */
  | { readonly kind: 'keys'; readonly text: string }
  /** A line that the user has edited on the screen. */
  | { readonly kind: 'line'; readonly text: string }
  | { readonly kind: 'end-of-input' }
  /** For `fullbasic repl`: Ctrl-C, or Ctrl-D if `toLeave`. */
  | { readonly kind: 'interrupt'; readonly toLeave: boolean }
  /** The report or notice has been shown. */
  | { readonly kind: 'shown' }
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'panel'; readonly input: PanelInput }
  | { readonly kind: 'debug'; readonly command: DebugCommand };
