import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Locale } from '../language/messages/text';
import type { ProgramRun, RunListener } from '../runner/program-run';
import type { RunEvent } from '../runner/protocol';
import { formatEvent } from '../runner/reports';
import { StandardInput } from './standard-input';

/** Connects a run to stdin, stdout and stderr. */
export class StandardStreams implements RunListener {
  readonly input: StandardInput;
  /** Why stdout takes no more. */
  fault: NodeJS.ErrnoException | undefined;
  private isLineOpen = false;

  /** @param abort Ends the run once there is nowhere for its output to go. */
  constructor(run: Pick<ProgramRun, 'send' | 'stop'>, interactive: boolean, private readonly locale: Locale, abort = () => run.stop()) {
    this.input = new StandardInput(run, interactive);
    const fail = (error: Error): void => {
      this.fault ??= error;
      abort();
    };
    process.stdout.on('error', fail);
    // Messages that nobody reads are no reason to cut the output short, unless both go the same way.
    process.stderr.on('error', (error) => fstatSync(1).ino === fstatSync(2).ino && fail(error));
  }

  output(text: string): Promise<void> | undefined {
    this.input.noteOutput(text);
    this.isLineOpen = !text.endsWith('\n');
    return this.fault ? undefined : new Promise((resolve) => process.stdout.write(text, () => resolve()));
  }

  event(event: RunEvent): void {
    if (event.kind === 'input') this.input.grant(event.wish);
    else this.tell(formatEvent(event, this.locale));
  }

  tell(text: string): void {
    if (text === '') return;
    // On a screen, a message starts a line of its own.
    const shown = this.isLineOpen && this.input.isLineOpen && isatty(1) && isatty(2) ? `\n${text}` : text;
    process.stderr.write(shown);
    this.input.noteOutput(shown);
    this.isLineOpen = false;
  }
}
