import {
  BreakpointEvent, DebugSession, Event, ExitedEvent, InitializedEvent, InvalidatedEvent, OutputEvent, Response, TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type BreakpointTarget, type ExceptionStops, type Motion, soleThread, type Stop, type Watched } from '../interpreter/debug/commands';
import { debuggerMessages } from '../language/messages/debugger';
import { runnerMessages } from '../language/messages/runner';
import { type Locale, localeOf } from '../language/messages/text';
import { canonical } from '../runner/canonical-path';
import { exitStatus } from '../runner/exit-status';
import { type Breakpoint, type BreakpointRequest, Breakpoints, exceptionRanges } from './breakpoints';
import { capabilities } from './capabilities';
import { Debuggee, type DebuggeeEvent } from './debuggee';
import { type InspectionContext, InspectionRequests } from './inspection-requests';
import { faultIn, type LaunchConfiguration, pathOf, runOptionsOf } from './launch-configuration';
import type { PresenterContext, PresenterFactory } from './presenter';
import { present, Refusal } from './refusal';

const progressId = 'going-back';
const motions: Readonly<Record<string, Motion>> = {
  continue: 'continue', next: 'over', stepIn: 'in', stepOut: 'out', stepBack: 'back', reverseContinue: 'reverse',
};

/** Translates between DAP and a run of a program. */
export class BasicDebugSession extends DebugSession implements InspectionContext {
  debuggee: Debuggee | undefined;
  shift = { line: 0, column: 0 };
  private client: Partial<Dap.InitializeRequestArguments> = {};
  private configuration: LaunchConfiguration | undefined;
  private readonly breakpoints = new Breakpoints();
  private readonly inspections = new InspectionRequests(this);
  private exceptions: ExceptionStops = { unhandled: [[-Infinity, Infinity]], all: [] };
  private isConfigured = false;
  private isLoaded = false;
  private showsProgress = false;

  /** Each gives the body of the response. A request that is not here is refused, where DebugSession would feign success. */
  private readonly handlers: Readonly<Record<string, (args: never) => unknown>> = {
    initialize: (args) => this.initialize(args),
    launch: (args) => this.launch(args),
    restart: (args) => this.restart(args),
    setBreakpoints: ({ source, breakpoints, lines = [] }: Dap.SetBreakpointsArguments) => {
      const file = canonical(source.path ?? '');
      return this.setGroup(`file ${file}`, (breakpoints ?? lines.map((line) => ({ line }))).map((breakpoint) =>
        ({ ...breakpoint, target: { kind: 'line', file, line: breakpoint.line - this.shift.line } })));
    },
    setFunctionBreakpoints: ({ breakpoints }: Dap.SetFunctionBreakpointsArguments) =>
      this.setGroup('procedures', breakpoints.map((breakpoint) => ({ ...breakpoint, target: { kind: 'procedure', name: breakpoint.name } }))),
    setDataBreakpoints: ({ breakpoints }: Dap.SetDataBreakpointsArguments) =>
      this.setGroup('data', breakpoints.map((breakpoint) => ({ ...breakpoint, target: this.dataTargets.get(breakpoint.dataId) }))),
    dataBreakpointInfo: async (args) => {
      const info = await this.inspections.dataBreakpointInfo(args);
      if (info.dataId) this.dataTargets.set(info.dataId, { kind: 'data', watched: JSON.parse(info.dataId) as Watched });
      return info;
    },
    setExceptionBreakpoints: (args) => this.setExceptionBreakpoints(args),
    breakpointLocations: (args) => this.breakpointLocations(args),
    configurationDone: () => {
      this.isConfigured = true;
      this.startIfReady();
    },
    threads: () => this.inspections.threads(),
    ...Object.fromEntries(Object.entries(motions).map(([command, motion]) =>
      [command, ({ threadId }: Dap.ContinueArguments) => this.resume(motion, threadId)])),
    pause: () => this.debuggee?.command({ kind: 'pause' }),
    cancel: (args: Dap.CancelArguments) => {
      if (args.progressId === progressId && this.showsProgress) this.debuggee?.command({ kind: 'pause' });
    },
    stackTrace: (args) => this.inspections.stackTrace(args),
    scopes: (args) => this.inspections.scopes(args),
    variables: (args) => this.inspections.variables(args),
    evaluate: (args) => this.inspections.evaluate(args),
    setVariable: (args) => this.inspections.setVariable(args),
    setExpression: (args) => this.inspections.setExpression(args),
    completions: (args) => this.inspections.completions(args),
    exceptionInfo: () => this.inspections.exceptionInfo(),
    terminate: () => this.debuggee?.terminate(),
    disconnect: () => this.debuggee?.terminate(),
  };

  private readonly dataTargets = new Map<string, BreakpointTarget>();

  /** @param locale Holds unless the client names one. */
  constructor(private readonly createPresenter: PresenterFactory, public locale: Locale) {
    super();
  }

  override dispose(): void {
    void this.debuggee?.terminate();
  }

  print(text: string, category: 'stdout' | 'stderr' | 'console'): void {
    if (text !== '') this.sendEvent(new OutputEvent(text, category));
  }

  invalidate(): void {
    if (this.client.supportsInvalidatedEvent) this.sendEvent(new InvalidatedEvent(['variables']));
  }

  protected override async dispatchRequest(request: Dap.Request): Promise<void> {
    const { command } = request;
    const response: Dap.Response = new Response(request);
    const before = this.debuggee;
    try {
      if (!Object.hasOwn(this.handlers, command)) throw new Refusal(debuggerMessages.unsupportedRequest(command));
      response.body = await this.handlers[command]((request.arguments ?? {}) as never);
    } catch (error) {
      const { reason, isAnnounced } = error instanceof Refusal ? error : new Refusal(runnerMessages.internalError(String(error)));
      response.success = false;
      response.message = typeof reason === 'string' ? reason : reason[this.locale];
      // The reason why a program did not start has been shown with its output already.
      if (typeof reason === 'string' || isAnnounced) {
        response.body = { error: { id: 1, format: '{_reason}', variables: { _reason: response.message }, showUser: isAnnounced } };
      }
    }
    this.sendResponse(response);
    if (command === 'initialize') this.sendEvent(new InitializedEvent());
    if ((command === 'launch' || command === 'restart') && this.debuggee && this.debuggee !== before) void this.announceEnd(this.debuggee);
    if (command === 'disconnect') this.shutdown();
  }

  private initialize(client: Dap.InitializeRequestArguments): Dap.Capabilities {
    this.client = client;
    if (client.locale) this.locale = localeOf(client.locale);
    this.shift = { line: client.linesStartAt1 === false ? -1 : 0, column: client.columnsStartAt1 === false ? -1 : 0 };
    return capabilities(this.locale);
  }

  private async launch(configuration: LaunchConfiguration): Promise<void> {
    const fault = this.debuggee ? debuggerMessages.unsupportedRequest('launch') : faultIn(configuration);
    if (fault) throw new Refusal(fault);
    this.configuration = configuration;
    const context: PresenterContext = { path: pathOf(configuration), locale: this.locale, print: (...args) => this.print(...args) };
    const presenter = this.createPresenter(context);
    const options = { ...presenter.options, ...runOptionsOf(configuration) };
    const debuggee = (this.debuggee = new Debuggee(options, presenter, context, (event) => this.hear(event)));
    if (configuration.noDebug) return;
    if (!(await debuggee.loaded)) {
      if ((await debuggee.ending).kind === 'stopped') return;
      throw new Refusal(await debuggee.refusal());
    }
    this.isLoaded = true;
    this.startIfReady();
  }

  private async restart(args: Dap.RestartArguments): Promise<void> {
    const configuration = { ...this.configuration, ...args.arguments } as LaunchConfiguration;
    const fault = faultIn(configuration);
    if (fault) throw new Refusal(fault);
    const old = this.debuggee;
    [this.debuggee, this.isLoaded] = [undefined, false];
    await old?.terminate();
    this.endProgress();
    this.breakpoints.unload();
    // The text may have changed, and with it the slots that data breakpoints name.
    for (const { id } of this.breakpoints.wanted().filter(({ target }) => target.kind === 'data')) {
      this.sendEvent(new BreakpointEvent('removed', { id, verified: false } as Dap.Breakpoint));
    }
    this.breakpoints.set('data', []);
    this.dataTargets.clear();
    if (old?.wasStopped) this.sendEvent(new Event('continued', { threadId: soleThread.id, allThreadsContinued: true }));
    await this.launch(configuration);
  }

  private startIfReady(): void {
    if (!this.isLoaded || !this.isConfigured) return;
    this.sendStops();
    // Helix can neither step nor list variables until it has been told of a thread.
    this.sendEvent(new Event('thread', { reason: 'started', threadId: soleThread.id }));
    this.debuggee?.command({ kind: 'start', stopOnEntry: this.configuration?.stopOnEntry ?? false });
  }

  private sendStops(): void {
    if (this.isLoaded) this.debuggee?.command({ kind: 'breakpoints', breakpoints: this.breakpoints.wanted(), exceptions: this.exceptions });
  }

  private hear(event: DebuggeeEvent): void {
    if (event.kind === 'stopped') return this.announceStop(event);
    if (event.kind === 'log') return this.print(`${event.text[this.locale]}\n`, 'console');
    if (event.kind === 'progress') return this.showProgress(Math.floor(100 * event.fraction));
    const before = new Set(this.breakpoints.all().map((breakpoint) => JSON.stringify(breakpoint)));
    this.breakpoints.load(event.breakable);
    for (const breakpoint of this.breakpoints.all()) {
      if (!before.has(JSON.stringify(breakpoint))) this.sendEvent(new BreakpointEvent('changed', this.describe(breakpoint)));
    }
  }

  private announceStop({ reason, exception, breakpoints, note, thread }: Stop & { thread: number }): void {
    this.endProgress();
    const text = (exception ? debuggerMessages.exception(exception.code, exception.message) : note)?.[this.locale];
    if (note) this.print(`${text}\n`, 'console');
    this.sendEvent(new Event('stopped', { reason, threadId: thread, text, allThreadsStopped: true, hitBreakpointIds: breakpoints }));
  }

  private showProgress(percentage: number): void {
    const title = debuggerMessages.goingBack()[this.locale];
    if (this.client.supportsProgressReporting) {
      this.sendEvent(this.showsProgress
        ? new Event('progressUpdate', { progressId, percentage })
        : new Event('progressStart', { progressId, title, cancellable: true, percentage }));
    } else if (!this.showsProgress) {
      this.print(`${title}\n`, 'console');
    }
    this.showsProgress = true;
  }

  private endProgress(): void {
    if (this.showsProgress && this.client.supportsProgressReporting) this.sendEvent(new Event('progressEnd', { progressId }));
    this.showsProgress = false;
  }

  private async announceEnd(debuggee: Debuggee): Promise<void> {
    const { kind } = await debuggee.ending;
    if (debuggee !== this.debuggee) return;
    this.endProgress();
    this.sendEvent(new ExitedEvent(exitStatus[kind]));
    this.sendEvent(new TerminatedEvent());
  }

  private async setGroup(group: string, requests: readonly BreakpointRequest[]): Promise<{ breakpoints: Dap.Breakpoint[] }> {
    if (this.debuggee?.isDebugged) await this.debuggee.loaded;
    const placed = this.breakpoints.set(group, requests);
    this.sendStops();
    return { breakpoints: placed.map((breakpoint) => this.describe(breakpoint)) };
  }

  private setExceptionBreakpoints({ filters, filterOptions = [] }: Dap.SetExceptionBreakpointsArguments): { breakpoints: Dap.Breakpoint[] } {
    const options: Dap.ExceptionFilterOptions[] = [...filters.map((filterId) => ({ filterId })), ...filterOptions];
    const rangesOf = (filter: string): [number, number][] =>
      options.flatMap(({ filterId, condition }) => (filterId === filter ? exceptionRanges(condition) ?? [] : []));
    this.exceptions = { unhandled: rangesOf('unhandled'), all: rangesOf('all') };
    this.sendStops();
    const message = debuggerMessages.exceptionCodes()[this.locale];
    return {
      breakpoints: options.map(({ filterId, condition }) =>
        (exceptionRanges(condition) ? { verified: Object.hasOwn(this.exceptions, filterId) } : { verified: false, message })),
    };
  }

  private async breakpointLocations(args: Dap.BreakpointLocationsArguments): Promise<Dap.BreakpointLocationsResponse['body']> {
    if (this.debuggee?.isDebugged) await this.debuggee.loaded;
    const lines = this.breakpoints.linesIn(canonical(args.source.path ?? '')).map((line) => line + this.shift.line);
    return { breakpoints: lines.filter((line) => line >= args.line && line <= (args.endLine ?? args.line)).map((line) => ({ line })) };
  }

  private describe({ id, verified, line, problem }: Breakpoint): Dap.Breakpoint {
    return { id, verified, line: line === undefined ? undefined : line + this.shift.line, message: problem?.[this.locale] };
  }

  private async resume(motion: Motion, thread: number | undefined): Promise<Dap.ContinueResponse['body']> {
    if (motion === 'back' || motion === 'reverse') {
      const { problem } = present(await this.debuggee?.inspect('obstacleToGoingBack'));
      if (problem) throw new Refusal(problem, true);
    }
    present(this.debuggee?.stop);
    this.debuggee?.resume(motion, thread);
    return { allThreadsContinued: true };
  }
}
