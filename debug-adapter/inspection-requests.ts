import path from 'node:path';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type ShownValue, soleThread } from '../interpreter/debug/commands';
import { realTimeMessages } from '../language/messages/real-time';
import type { Locale, Text } from '../language/messages/text';
import type { Debuggee } from './debuggee';
import { granted, present } from './refusal';

/** For a client that asks for all of a long list at once. */
const longestPage = 10_000;

export interface InspectionContext {
  readonly debuggee: Debuggee | undefined;
  readonly locale: Locale;
  /** What to add to a line or a column, which count from 1 here, to get the client's. */
  readonly shift: { readonly line: number; readonly column: number };
  print(text: string, category: 'stdout'): void;
  /** Tells the client that the values it holds may be stale. */
  invalidate(): void;
}

/** The requests that look into a stopped program, or change its variables. Each gives the body of its response. */
export class InspectionRequests {
  /** Those of the last stop. A running program cannot be asked, but the client needs a thread to pause. */
  private knownThreads: readonly Dap.Thread[] = [soleThread];

  constructor(private readonly session: InspectionContext) {}

  async threads(): Promise<Dap.ThreadsResponse['body']> {
    const threads = await this.session.debuggee?.inspect('threads');
    if (!threads) return { threads: [...this.knownThreads] };
    this.knownThreads = threads.map(({ id, name }) => ({ id, name }));
    return { threads: threads.map(({ id, name, waitsFor }) => ({ id, name: this.worded(realTimeMessages.thread(name, waitsFor)) })) };
  }

  async stackTrace({ startFrame = 0, levels, threadId }: Dap.StackTraceArguments): Promise<Dap.StackTraceResponse['body']> {
    const { debuggee, shift } = this.session;
    const { frames = [], total } = (await debuggee?.inspect('stack', startFrame, levels || longestPage, threadId)) ?? {};
    const stackFrames = frames.map(({ id, name, file, line, column }) => ({
      id,
      name: this.worded(name),
      source: { name: path.basename(file.replace(/^untitled:/, '')), path: file },
      line: line + shift.line,
      column: column + shift.column,
    }));
    return { stackFrames, totalFrames: total };
  }

  async scopes({ frameId }: Dap.ScopesArguments): Promise<Dap.ScopesResponse['body']> {
    const scopes = present(await this.session.debuggee?.inspect('scopes', frameId));
    return { scopes: scopes.map(({ name, reference }) => ({ name: this.worded(name), variablesReference: reference, expensive: false })) };
  }

  async variables({ variablesReference, filter, start = 0, count }: Dap.VariablesArguments): Promise<Dap.VariablesResponse['body']> {
    const values = present(await this.session.debuggee?.inspect('variables', variablesReference, start, count || longestPage));
    const variables = values.map((shown): Dap.Variable => ({
      name: this.worded(shown.name),
      evaluateName: shown.expression,
      presentationHint: shown.expression && !shown.parts ? undefined : { attributes: ['readOnly'] },
      ...this.valueOf(shown),
    }));
    return { variables: variables.filter(({ name }) => !filter || name.startsWith('(') === (filter === 'indexed')) };
  }

  async evaluate({ expression, frameId = 0, context }: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse['body']> {
    const { debuggee } = this.session;
    if (context === 'repl' && debuggee && !debuggee.stop) {
      debuggee.presenter.reply(expression);
      return { result: '', variablesReference: 0 };
    }
    const shown: ShownValue & { printed?: string; changed?: boolean } =
      granted(await debuggee?.inspect(context === 'repl' ? 'execute' : 'evaluate', frameId, expression));
    if (shown.printed) this.session.print(shown.printed.replace(/\n?$/, '\n'), 'stdout');
    if (shown.changed) this.session.invalidate();
    const { value, ...parts } = this.valueOf(shown);
    return { result: value, ...parts };
  }

  async setVariable({ variablesReference, name, value }: Dap.SetVariableArguments): Promise<Dap.SetVariableResponse['body']> {
    return this.valueOf(granted(await this.session.debuggee?.inspect('setVariable', variablesReference, name, value)));
  }

  async setExpression({ frameId = 0, expression, value }: Dap.SetExpressionArguments): Promise<Dap.SetExpressionResponse['body']> {
    return this.valueOf(granted(await this.session.debuggee?.inspect('setExpression', frameId, expression, value)));
  }

  async completions({ frameId = 0, text, column }: Dap.CompletionsArguments): Promise<Dap.CompletionsResponse['body']> {
    const before = text.slice(0, column - this.session.shift.column - 1);
    const typed = /[\p{L}\p{N}_$]*$/u.exec(before)?.[0] ?? '';
    const startsStatement = before.trimStart() === typed;
    const all = (await this.session.debuggee?.inspect('completions', frameId)) ?? [];
    const fitting = all.filter(({ label, type }) => (startsStatement || type !== 'keyword') && label.toUpperCase().startsWith(typed.toUpperCase()));
    return { targets: fitting.map((target) => ({ ...target, length: typed.length })) };
  }

  async dataBreakpointInfo(args: Dap.DataBreakpointInfoArguments): Promise<Dap.DataBreakpointInfoResponse['body']> {
    const watched = present(await this.session.debuggee?.inspect('watched', args.variablesReference, args.frameId ?? 0, args.name));
    if ('problem' in watched) return { dataId: null, description: this.worded(watched.problem) };
    return { dataId: JSON.stringify(watched), description: watched.label, accessTypes: ['write'], canPersist: false };
  }

  exceptionInfo(): Dap.ExceptionInfoResponse['body'] {
    const { code, message, handled } = present(this.session.debuggee?.stop?.exception);
    return { exceptionId: `EXTYPE ${code}`, description: this.worded(message), breakMode: handled ? 'always' : 'unhandled' };
  }

  private worded(text: string | Text): string {
    return typeof text === 'string' ? text : text[this.session.locale];
  }

  private valueOf({ value, parts }: ShownValue): { value: string; variablesReference: number; indexedVariables?: number } {
    return { value: this.worded(value), variablesReference: parts?.reference ?? 0, indexedVariables: parts?.count };
  }
}
