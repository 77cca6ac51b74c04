import type { Transcript } from '../interpreter/debug/commands';
import type { Locale } from '../language/messages/text';
import type { ProgramRun, RunListener } from '../runner/program-run';
import type { Ending, RunOptions } from '../runner/protocol';

export type { Transcript };

/** Where a session's program prints, reads and draws: DAP's own console, or the editor's terminal and panel. */
export interface Presenter extends RunListener {
  /** What the run needs to know of these surroundings. The launch configuration beats it. */
  readonly options: Pick<RunOptions, 'interactive' | 'pictureUses' | 'buffers' | 'defaultDialect' | 'arithmetic' | 'asks' | 'policies' | 'memoryMb' | 'stackMb'>;
  started(run: ProgramRun): void;
  paused(isPaused: boolean): void;
  /** The run has gone back to when this was the end of its output. */
  rewound(transcript: Transcript): void;
  /** A line entered in the debug console while the program runs. */
  reply(text: string): void;
  ended(ending: Ending): void;
}

export interface PresenterContext {
  readonly path: string;
  readonly locale: Locale;
  /** Sends a DAP `output` event. */
  print(text: string, category: 'stdout' | 'stderr' | 'console'): void;
}

export type PresenterFactory = (context: PresenterContext) => Presenter;

/** Neither DAP nor an editor's terminal can say that it is behind, so output is held to a rate that they can show. */
export function paceOutput(text: string): Promise<void> | undefined {
  const milliseconds = text.length / 1000;
  return milliseconds < 1 ? undefined : new Promise((resolve) => setTimeout(resolve, milliseconds));
}
