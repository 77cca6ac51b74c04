import type { CompiledProgram } from '../compiler/compiled-program';
import type { BasicException } from '../runtime/exception';
import { messageOf } from '../runtime/report';
import type { BreakableLines, DebugCommand, DebugEvent, Motion, StoppedException, StopReason } from './commands';
import type { DebugHooks, Frame } from './hooks';
import { Inspector } from './inspector';

/** The way to the front end. Commands come back through `Debugger.obey`, during `poll` and `waitUntil`. */
export interface DebugChannel {
  post(event: DebugEvent): void;
  poll(): void;
  waitUntil(isDone: () => boolean): void;
}

const statementsBetweenPolls = 256;
/** When this is raised there is no stack left for holding the program and answering questions about it. */
const stackOverflow = -101;

/** Decides where a program stops, and holds its thread while it is stopped. */
export class Debugger implements DebugHooks {
  top: Frame | undefined = undefined;
  fuel = 0;
  readonly marks: Uint8Array;
  private started = false;
  private stopsOn = { unhandled: true, all: false };
  /** The stop to make at the first statement that is `due`. */
  private goal: { readonly reason: StopReason; readonly isDue: (frame: Frame) => boolean } | undefined;
  private inspector: Inspector | undefined;

  constructor(private readonly program: CompiledProgram, private readonly channel: DebugChannel) {
    this.marks = new Uint8Array(program.sites.length);
  }

  /** Gives the front end the time to set its breakpoints. */
  waitForStart(): void {
    this.channel.post({ kind: 'loaded', files: breakableLines(this.program) });
    this.channel.waitUntil(() => this.started);
  }

  reached(): void {
    const frame = this.top as Frame;
    if (this.marks[frame.site] !== 0) this.stop('breakpoint');
    else if (this.goal?.isDue(frame)) this.stop(this.goal.reason);
    else this.channel.poll();
    this.fuel = this.goal ? 0 : statementsBetweenPolls;
  }

  raised(exception: BasicException): void {
    if (exception.code === stackOverflow) return;
    let handled = false;
    for (let frame = this.top; frame && !handled; frame = frame.caller) {
      handled = this.program.sites[frame.site]?.guarded ?? false;
      // The WHEN that called a handler does not catch what the handler raises.
      if (frame.isHandler) frame = frame.caller ?? frame;
    }
    if (this.top && (this.stopsOn.all || (this.stopsOn.unhandled && !handled))) {
      this.stop('exception', { code: exception.code, message: messageOf(exception), handled });
    }
  }

  obey(command: DebugCommand): void {
    switch (command.kind) {
      case 'start':
        if (command.stopOnEntry) this.goal = { reason: 'entry', isDue: () => true };
        this.started = true;
        break;
      case 'breakpoints':
        this.marks.fill(0);
        for (const site of command.sites) this.marks[site] = 1;
        break;
      case 'exceptions':
        this.stopsOn = command;
        break;
      case 'resume':
        if (this.inspector) this.resume(command.motion);
        break;
      case 'pause':
        // Commands are also heard inside INPUT and WAIT, so this stops there too.
        if (!this.top) this.goal = { reason: 'pause', isDue: () => true };
        else if (!this.inspector) this.stop('pause');
        break;
      case 'inspect': {
        const method = this.inspector?.[command.method] as ((...args: unknown[]) => unknown) | undefined;
        this.channel.post({ kind: 'answer', id: command.id, result: method?.call(this.inspector, ...command.args) });
      }
    }
  }

  private stop(reason: StopReason, exception?: StoppedException): void {
    const inspector = new Inspector(this.program, this.top as Frame);
    this.channel.post({ kind: 'stopped', reason, exception });
    this.inspector = inspector;
    this.channel.waitUntil(() => !this.inspector);
  }

  private resume(motion: Motion): void {
    this.inspector = undefined;
    this.fuel = 0;
    if (motion === 'continue' || motion === 'in') {
      this.goal = motion === 'in' ? { reason: 'step', isDue: () => true } : undefined;
      return;
    }
    // How many GOSUBs each present frame may have pending for the step to end in it. Newer frames are stepped over.
    const allowed = new Map<Frame, number>();
    for (let frame = this.top; frame; frame = frame.caller) allowed.set(frame, frame.gosubs.length);
    const top = this.top as Frame;
    if (motion === 'out') allowed.set(top, top.gosubs.length - 1);
    const isDue = (frame: Frame): boolean => {
      const owner = frame.isHandler && !allowed.has(frame) ? frame.caller ?? frame : frame;
      return owner.gosubs.length <= (allowed.get(owner) ?? -1);
    };
    this.goal = { reason: 'step', isDue };
  }
}

function breakableLines({ files, sites }: CompiledProgram): BreakableLines {
  const inOrder = sites
    .map((site, index) => ({ ...site, index }))
    .sort((a, b) => a.line - b.line || a.column - b.column || a.index - b.index);
  return files.map(({ path }, file) => {
    const firstSites = new Map<number, number>();
    for (const site of inOrder) {
      if (site.runs && site.file === file && !firstSites.has(site.line)) firstSites.set(site.line, site.index);
    }
    return { path, sites: firstSites };
  });
}
