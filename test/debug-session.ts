import assert from 'node:assert/strict';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { eventually, executable, folderWith, RunningCommand } from './command-line';

type Wanted = number | Dap.SourceBreakpoint;

/** `fullbasic dap` as a process, with one program to debug. */
export class Session extends DebugClient {
  readonly program: string;
  readonly command: RunningCommand;
  output = '';
  exitCode: number | undefined;
  /** The thread that requests are about: at first, the one that stopped. */
  thread = 1;
  private readonly stops: Dap.StoppedEvent['body'][] = [];

  constructor(lines: string[], others: Record<string, string> = {}, script = executable) {
    super('', '', 'fullbasic');
    const folder = folderWith(Object.fromEntries(
      Object.entries({ 'p.bas': lines.join('\n'), ...others }).map(([name, text]) => [`宿題 1/${name}`, text]),
    ));
    this.program = path.join(folder, '宿題 1/p.bas');
    this.command = new RunningCommand(['dap'], folder, script);
    this.connect(this.command.child.stdout.pipe(new PassThrough()), this.command.child.stdin);
    this.on('output', ({ body }) => (this.output += body.output));
    this.on('exited', ({ body }) => (this.exitCode = body.exitCode));
    this.on('stopped', ({ body }) => this.stops.push(body));
  }

  async begin(breakpoints: Wanted[] = [], settings: object = {}): Promise<Dap.Breakpoint[]> {
    await this.initializeRequest({ adapterID: 'fullbasic', pathFormat: 'path', supportsProgressReporting: true });
    await this.launchRequest({ program: this.program, ...settings } as Dap.LaunchRequestArguments);
    const placed = await this.breakAt(breakpoints);
    await this.configurationDoneRequest();
    return placed;
  }

  async breakAt(lines: Wanted[], file = this.program): Promise<Dap.Breakpoint[]> {
    const breakpoints = lines.map((line) => (typeof line === 'number' ? { line } : line));
    return (await this.setBreakpointsRequest({ source: { path: file }, breakpoints })).body.breakpoints;
  }

  /** Waits for the next stop, and gives its reason and line. */
  async stopped(): Promise<string> {
    await eventually(() => this.stops.length > 0, () => `a stop; the output is ${this.output}`);
    const { reason, threadId } = this.stops.shift()!;
    this.thread = threadId!;
    return `${reason} ${(await this.frames(1))[0].line}`;
  }

  async go(command: 'next' | 'stepIn' | 'stepOut' | 'continue' | 'pause' | 'stepBack' | 'reverseContinue'): Promise<string> {
    await this.send(command, { threadId: this.thread });
    return this.stopped();
  }

  async frames(levels?: number): Promise<Dap.StackFrame[]> {
    return (await this.stackTraceRequest({ threadId: this.thread, levels })).body.stackFrames;
  }

  async list(variablesReference: number, page = {}): Promise<string[]> {
    return (await this.variablesRequest({ variablesReference, ...page })).body.variables.map(
      ({ name, value }) => `${name} = ${value}`,
    );
  }

  async scopes(depth = 0): Promise<Record<string, string[]>> {
    const { scopes } = (await this.scopesRequest({ frameId: (await this.frames(depth + 1))[depth].id })).body;
    return Object.fromEntries(
      await Promise.all(scopes.map(async (scope) => [scope.name, await this.list(scope.variablesReference)])),
    );
  }

  async watch(expression: string): Promise<Dap.EvaluateResponse['body']> {
    return (await this.evaluateRequest({ expression, context: 'watch', frameId: (await this.frames(1))[0].id })).body;
  }

  async value(expression: string, depth = 0, context = 'watch'): Promise<string> {
    return (await this.evaluateRequest({ expression, context, frameId: (await this.frames(depth + 1))[depth].id })).body.result;
  }

  enter(text: string, depth = 0): Promise<string> {
    return this.value(text, depth, 'repl');
  }

  async scopeReference(index = 0): Promise<number> {
    return (await this.scopesRequest({ frameId: 0 })).body.scopes[index].variablesReference;
  }

  beside(name: string): string {
    return path.join(path.dirname(this.program), name);
  }

  async finish(): Promise<number | undefined> {
    await this.continueRequest({ threadId: 1 });
    return this.exited();
  }

  async exited(): Promise<number | undefined> {
    await eventually(() => this.exitCode !== undefined);
    return this.exitCode;
  }
}

/** For a `describe`: gives the function that starts a session. After each test, its sessions must close with no complaint. */
export function sessionsOfSuite(): (...args: ConstructorParameters<typeof Session>) => Session {
  const open: Session[] = [];
  afterEach(async () => {
    for (const session of open.splice(0)) {
      await session.disconnectRequest();
      assert.deepEqual([await session.command.status, session.command.stderr], [0, '']);
    }
  });
  return (...args) => open[open.push(new Session(...args)) - 1];
}
