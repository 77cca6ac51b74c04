import path from 'node:path';
import {
  BreakpointEvent, DebugSession, ExitedEvent, InitializedEvent, OutputEvent, Response, StoppedEvent, TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Motion, ShownValue } from '../interpreter/debug/commands';
import { debuggerMessages } from '../language/messages/debugger';
import { runnerMessages } from '../language/messages/runner';
import { type Locale, localeOf, type Text } from '../language/messages/text';
import { exitStatus } from '../runner/exit-status';
import { type Breakpoint, Breakpoints } from './breakpoints';
import { Debuggee, type Stop } from './debuggee';
import { faultIn, type LaunchConfiguration, pathOf, runOptionsOf } from './launch-configuration';
import type { PresenterContext, PresenterFactory } from './presenter';

const threadId = 1;
/** For a client that asks for all of a long list at once. */
const longestPage = 10_000;

/** A request cannot be met. */
class Refusal {
  constructor(readonly reason: Text | string) {}
}

/** Translates between DAP and one run of a program. */
export class BasicDebugSession extends DebugSession {
  private debuggee: Debuggee | undefined;
  private readonly breakpoints = new Breakpoints();
  private exceptionFilters: readonly string[] = ['unhandled'];
  private stopOnEntry = false;
  private isConfigured = false;
  private isLoaded = false;
  /** What to add to a line or a column, which count from 1 here, to get the client's. */
  private shift = { line: 0, column: 0 };

  /** Each gives the body of the response. A request that is not here is refused, where DebugSession would feign success. */
  private readonly handlers: Readonly<Record<string, (args: never) => unknown>> = {
    initialize: (args) => this.initialize(args),
    launch: (args) => this.launch(args),
    setBreakpoints: (args) => this.setBreakpoints(args),
    setExceptionBreakpoints: ({ filters }: Dap.SetExceptionBreakpointsArguments) => {
      this.exceptionFilters = filters;
      this.sendStops();
    },
    configurationDone: () => {
      this.isConfigured = true;
      this.startIfReady();
    },
    threads: () => ({ threads: [{ id: threadId, name: 'BASIC' }] }),
    continue: () => this.resume('continue'),
    next: () => this.resume('over'),
    stepIn: () => this.resume('in'),
    stepOut: () => this.resume('out'),
    pause: () => this.debuggee?.command({ kind: 'pause' }),
    stackTrace: (args) => this.stackTrace(args),
    scopes: (args) => this.scopes(args),
    variables: (args) => this.variables(args),
    evaluate: (args) => this.evaluate(args),
    exceptionInfo: () => this.exceptionInfo(),
    terminate: () => this.debuggee?.terminate(),
    disconnect: () => this.debuggee?.terminate(),
  };

  /** @param locale Holds unless the client names one. */
  constructor(
    private readonly createPresenter: PresenterFactory,
    private locale: Locale,
  ) {
    super();
  }

  override dispose(): void {
    void this.debuggee?.terminate();
  }

  protected override async dispatchRequest(request: Dap.Request): Promise<void> {
    const { command } = request;
    const response: Dap.Response = new Response(request);
    try {
      if (!Object.hasOwn(this.handlers, command)) throw new Refusal(debuggerMessages.unsupportedRequest(command));
      response.body = await this.handlers[command]((request.arguments ?? {}) as never);
    } catch (error) {
      const reason = error instanceof Refusal ? error.reason : runnerMessages.internalError(String(error));
      response.success = false;
      response.message = typeof reason === 'string' ? reason : reason[this.locale];
      // The reason why a program did not start has been shown with its output already.
      if (typeof reason === 'string') {
        response.body = { error: { id: 1, format: '{_reason}', variables: { _reason: reason }, showUser: false } };
      }
    }
    this.sendResponse(response);
    if (command === 'initialize') this.sendEvent(new InitializedEvent());
    if (command === 'launch') void this.announceEnd();
    if (command === 'disconnect') this.shutdown();
  }

  private initialize({ locale, linesStartAt1, columnsStartAt1 }: Dap.InitializeRequestArguments): Dap.Capabilities {
    if (locale) this.locale = localeOf(locale);
    this.shift = { line: linesStartAt1 === false ? -1 : 0, column: columnsStartAt1 === false ? -1 : 0 };
    return {
      supportsConfigurationDoneRequest: true,
      supportsTerminateRequest: true,
      supportsEvaluateForHovers: true,
      supportsExceptionInfoRequest: true,
      supportsDelayedStackTraceLoading: true,
      exceptionBreakpointFilters: [
        { filter: 'unhandled', label: debuggerMessages.unhandledExceptions()[this.locale], default: true },
        { filter: 'all', label: debuggerMessages.allExceptions()[this.locale], default: false },
      ],
    };
  }

  private async launch(configuration: LaunchConfiguration): Promise<void> {
    const fault = this.debuggee ? debuggerMessages.unsupportedRequest('launch') : faultIn(configuration);
    if (fault) throw new Refusal(fault);
    const context: PresenterContext = {
      path: pathOf(configuration),
      locale: this.locale,
      print: (text, category) => text === '' || this.sendEvent(new OutputEvent(text, category)),
    };
    const presenter = this.createPresenter(context);
    const options = { ...presenter.options, ...runOptionsOf(configuration) };
    const debuggee = (this.debuggee = new Debuggee(options, presenter, context, (stop) => this.announceStop(stop)));
    this.stopOnEntry = configuration.stopOnEntry ?? false;
    if (configuration.noDebug) return;
    const files = await debuggee.loaded;
    if (!files) {
      if ((await debuggee.ending).kind === 'stopped') return;
      throw new Refusal(await debuggee.refusal());
    }
    this.breakpoints.load(files);
    for (const breakpoint of this.breakpoints.all()) this.sendEvent(new BreakpointEvent('changed', this.describe(breakpoint)));
    this.isLoaded = true;
    this.startIfReady();
  }

  private startIfReady(): void {
    if (!this.isLoaded || !this.isConfigured) return;
    this.sendStops();
    this.debuggee?.command({ kind: 'start', stopOnEntry: this.stopOnEntry });
  }

  private sendStops(): void {
    if (!this.isLoaded) return;
    const [unhandled, all] = ['unhandled', 'all'].map((filter) => this.exceptionFilters.includes(filter));
    this.debuggee?.command({ kind: 'breakpoints', sites: this.breakpoints.all().flatMap(({ site }) => site ?? []) });
    this.debuggee?.command({ kind: 'exceptions', unhandled, all });
  }

  private announceStop({ reason, exception }: Stop): void {
    this.sendEvent(
      new StoppedEvent(reason, threadId, exception && `exception ${exception.code}: ${exception.message[this.locale]}`),
    );
  }

  private async announceEnd(): Promise<void> {
    if (!this.debuggee) return;
    this.sendEvent(new ExitedEvent(exitStatus[(await this.debuggee.ending).kind]));
    this.sendEvent(new TerminatedEvent());
  }

  private async setBreakpoints({
    source,
    breakpoints,
    lines,
  }: Dap.SetBreakpointsArguments): Promise<Dap.SetBreakpointsResponse['body']> {
    if (this.debuggee?.isDebugged) await this.debuggee.loaded;
    const wanted = (breakpoints?.map(({ line }) => line) ?? lines ?? []).map((line) => line - this.shift.line);
    const placed = this.breakpoints.set(source.path ?? '', wanted);
    this.sendStops();
    return { breakpoints: placed.map((breakpoint) => this.describe(breakpoint)) };
  }

  private describe({ id, line, site, problem }: Breakpoint): Dap.Breakpoint {
    return { id, verified: site !== undefined, line: line + this.shift.line, message: problem?.[this.locale] };
  }

  private resume(motion: Motion): Dap.ContinueResponse['body'] {
    this.present(this.debuggee?.stop);
    this.debuggee?.resume(motion);
    return { allThreadsContinued: true };
  }

  /** What only a stopped program has. */
  private present<Value>(value: Value | undefined): Value {
    if (value === undefined) throw new Refusal(debuggerMessages.notStopped());
    return value;
  }

  private async stackTrace({ startFrame = 0, levels }: Dap.StackTraceArguments): Promise<Dap.StackTraceResponse['body']> {
    const { frames = [], total } = (await this.debuggee?.inspect('stack', startFrame, levels || longestPage)) ?? {};
    const stackFrames = frames.map(({ id, name, file, line, column }) => ({
      id,
      name: name[this.locale],
      source: { name: path.basename(file), path: file },
      line: line + this.shift.line,
      column: column + this.shift.column,
    }));
    return { stackFrames, totalFrames: total };
  }

  private async scopes({ frameId }: Dap.ScopesArguments): Promise<Dap.ScopesResponse['body']> {
    const scopes = this.present(await this.debuggee?.inspect('scopes', frameId));
    return {
      scopes: scopes.map(({ name, reference }) => ({ name: name[this.locale], variablesReference: reference, expensive: false })),
    };
  }

  private async variables({
    variablesReference,
    filter,
    start = 0,
    count,
  }: Dap.VariablesArguments): Promise<Dap.VariablesResponse['body']> {
    const values = this.present(await this.debuggee?.inspect('variables', variablesReference, start, count || longestPage));
    const wanted = values.filter(({ name }) => !filter || name.startsWith('(') === (filter === 'indexed'));
    return {
      variables: wanted.map((shown) => ({
        name: shown.name,
        value: shown.value,
        evaluateName: shown.expression,
        ...partsOf(shown),
      })),
    };
  }

  private async evaluate({ expression, frameId = 0, context }: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse['body']> {
    if (context === 'repl' && this.debuggee && !this.debuggee.stop) {
      this.debuggee.presenter.reply(expression);
      return { result: '', variablesReference: 0 };
    }
    const shown = this.present(await this.debuggee?.inspect('evaluate', frameId, expression));
    if ('problem' in shown) throw new Refusal(shown.problem);
    return { result: shown.value, ...partsOf(shown) };
  }

  private exceptionInfo(): Dap.ExceptionInfoResponse['body'] {
    const { code, message, handled } = this.present(this.debuggee?.stop?.exception);
    return { exceptionId: `EXTYPE ${code}`, description: message[this.locale], breakMode: handled ? 'always' : 'unhandled' };
  }
}

function partsOf({ parts }: ShownValue): { variablesReference: number; indexedVariables?: number } {
  return { variablesReference: parts?.reference ?? 0, indexedVariables: parts?.count };
}
