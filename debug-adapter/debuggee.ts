import type { DebugCommand, DebugEvent, Inspection, Motion, Stop } from '../interpreter/debug/commands';
import { ProgramRun } from '../runner/program-run';
import type { Ending, RunEvent, RunOptions } from '../runner/protocol';
import { formatDiagnostic, formatEnding } from '../runner/reports';
import type { Presenter, PresenterContext } from './presenter';

export type DebuggeeEvent = Exclude<DebugEvent, { kind: 'answer' | 'rewound' }>;

/** Holds a logpoint in a tight loop to a rate that a console can show. */
const logMilliseconds = 10;

/** The program of one session. */
export class Debuggee {
  /** Settles with `false` if the program never gets as far as being debugged. */
  readonly loaded: Promise<boolean>;
  readonly ending: Promise<Ending>;
  readonly isDebugged: boolean;
  /** Set while it is stopped. */
  stop: Stop | undefined;
  /** Whether it was at a stop when it was terminated. */
  wasStopped = false;
  private readonly run: ProgramRun;
  private readonly inspections = new Map<number, (result: unknown) => void>();
  private lastInspection = 0;
  private firstError: string | undefined;
  private resolveLoaded: (isLoaded: boolean) => void = () => undefined;

  constructor(
    options: RunOptions,
    readonly presenter: Presenter,
    private readonly context: PresenterContext,
    private readonly listener: (event: DebuggeeEvent) => void,
  ) {
    this.isDebugged = options.debug ?? false;
    this.loaded = new Promise((resolve) => (this.resolveLoaded = resolve));
    this.run = new ProgramRun(options, {
      output: (text) => presenter.output(text),
      event: (event) => this.hear(event),
      dialog: presenter.dialog?.bind(presenter),
    });
    presenter.started(this.run);
    this.ending = this.run.ending.then((ending) => {
      this.stop = undefined;
      for (const answer of this.inspections.values()) answer(undefined);
      presenter.ended(ending);
      this.resolveLoaded(false);
      return ending;
    });
  }

  /** Why a program that was not loaded did not start. */
  async refusal(): Promise<string> {
    return this.firstError ?? formatEnding(await this.ending, this.context.path, this.context.locale).trim();
  }

  command(command: DebugCommand): void {
    this.run.send({ kind: 'debug', command });
  }

  resume(motion: Motion, thread: number | undefined): void {
    this.stop = undefined;
    this.presenter.paused(false);
    this.command({ kind: 'resume', motion, thread });
  }

  /** Gives `undefined` unless the program is stopped. */
  async inspect<Method extends keyof Inspection>(
    method: Method,
    ...args: Parameters<Inspection[Method]>
  ): Promise<ReturnType<Inspection[Method]> | undefined> {
    if (!this.stop) return undefined;
    const id = ++this.lastInspection;
    this.command({ kind: 'inspect', id, method, args });
    const result = await new Promise((resolve) => this.inspections.set(id, resolve));
    this.inspections.delete(id);
    return result as ReturnType<Inspection[Method]> | undefined;
  }

  async terminate(): Promise<void> {
    this.wasStopped = this.stop !== undefined;
    this.run.stop();
    await this.ending;
  }

  private hear(heard: RunEvent): void {
    if (heard.kind === 'diagnostics') {
      const error = heard.diagnostics.find(({ severity }) => severity === 'error');
      this.firstError ??= error && formatDiagnostic(error, this.context.locale).split('\n')[0];
    }
    if (heard.kind !== 'debug') return this.presenter.event(heard);
    const { event } = heard;
    if (event.kind === 'answer') return this.inspections.get(event.id)?.(event.result);
    if (event.kind === 'rewound') return this.presenter.rewound(event.transcript);
    if (event.kind === 'stopped') {
      this.stop = event;
      this.presenter.paused(true);
    }
    this.listener(event);
    if (event.kind === 'loaded') this.resolveLoaded(true);
    if (event.kind === 'log') setTimeout(() => this.command({ kind: 'logged' }), logMilliseconds);
  }
}
