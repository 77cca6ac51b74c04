import path from 'node:path';
import { arithmeticNames, dialectNames } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { replMessages } from '../language/messages/repl';
import type { Locale } from '../language/messages/text';
import { exitStatus } from '../runner/exit-status';
import { ProgramRun } from '../runner/program-run';
import type { Command as WorkerCommand, RunEvent, RunOptions } from '../runner/protocol';
import { formatEnding } from '../runner/reports';
import { type Command, UsageError } from './command';
import { optionsOf } from './run-options';
import { StandardStreams } from './standard-streams';

export const replCommand: Command = {
  synopsis: 'repl [FILE] [--dialect D] [--arithmetic A] [--seed N] [--allow P]',
  help: replMessages.commandHelp(),
  options: { dialect: dialectNames, arithmetic: arithmeticNames, seed: 'text', allow: 'text' },
  execute(invocation) {
    const [file = '', ...others] = [...invocation.operands, ...invocation.rest];
    if (others.length > 0) throw new UsageError(cliMessages.oneFile());
    const options = optionsOf({ ...invocation, operands: [file], rest: [] });
    return new Repl({ ...options, directory: '.', workerScript: path.join(__dirname, 'repl-worker.js') }, invocation.locale).run();
  },
};

/** The terminal's side of a session. The session itself is in a worker, which this replaces if it has to be ended by force. */
class Repl {
  private readonly streams: StandardStreams;
  private worker: ProgramRun | undefined;
  /** The editor's state, while something is running. */
  private backup: unknown;
  /** A Ctrl-C has not yet led back to the prompt. */
  private isInterrupted = false;
  private isLeaving = false;
  private hasDrawn = false;

  constructor(private readonly options: RunOptions, private readonly locale: Locale) {
    const keyboard = { send: (command: WorkerCommand) => this.send(command), stop: () => this.interrupt() };
    this.streams = new StandardStreams(keyboard, options.interactive, locale, () => this.leave());
    process.on('SIGINT', () => (options.interactive ? this.interrupt() : this.leave()));
    process.on('SIGTERM', () => this.leave());
  }

  async run(): Promise<number> {
    const { options, streams, locale } = this;
    for (;;) {
      this.worker = new ProgramRun({ ...options, backup: this.backup }, { output: (text) => streams.output(text), event: (event) => this.hear(event) });
      [this.backup, this.isInterrupted] = [undefined, false];
      const ending = await this.worker.ending;
      if (!streams.fault) streams.tell(formatEnding(ending, 'fullbasic', locale));
      if (this.backup === undefined || this.isLeaving || !options.interactive) {
        streams.input.close();
        if (streams.fault) return streams.fault.code === 'EPIPE' ? exitStatus.ended : exitStatus.unwritable;
        return exitStatus[ending.kind];
      }
      streams.tell(`${replMessages.restarted()[locale]}\n`);
    }
  }

  private hear(event: RunEvent): void {
    if (event.kind === 'backup') {
      this.backup = event.backup;
    } else if (event.kind === 'input' && this.backup === undefined) {
      this.isInterrupted = false;
    } else if (event.kind === 'picture' && !this.hasDrawn) {
      this.hasDrawn = true;
      this.streams.tell(`${replMessages.drawing()[this.locale]}\n`);
    }
    this.streams.event(event);
  }

  /** Ctrl-D is a wish to leave, which the user may think better of; the input goes on. */
  private send(command: WorkerCommand): void {
    const isControlD = command.kind === 'end-of-input' && this.options.interactive && process.stdin.readable;
    if (isControlD) void this.streams.output('\n');
    this.worker?.send(isControlD ? { kind: 'interrupt', toLeave: true } : command);
  }

  /** A program stops between two statements. If one statement takes too long, a second Ctrl-C ends the worker. */
  private interrupt(): void {
    if (this.isInterrupted) return this.backup === undefined ? undefined : this.worker?.stop();
    this.isInterrupted = true;
    this.streams.input.grant({ kind: 'nothing' });
    void this.streams.output('^C\n');
    this.worker?.send({ kind: 'interrupt', toLeave: false });
  }

  private leave(): void {
    this.isLeaving = true;
    this.worker?.stop();
  }
}
