import { debuggerMessages } from '../../language/messages/debugger';
import type { Text } from '../../language/messages/text';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { FragmentCompiler } from '../compiler/fragment';
import { execute, type ExecutionOptions } from '../execute';
import type { Host } from '../host/host';
import { deadlock } from '../real-time/scheduler';
import { type BasicException, StackOverflow } from '../runtime/exception';
import type { Linker } from '../runtime/linker';
import type { Outcome } from '../runtime/outcome';
import { messageOf } from '../runtime/report';
import { breakableOf } from './breakable';
import type { Breakable, DebugCommand, DebugEvent, ExceptionStops, Problem, ShownValue, Stop } from './commands';
import { endless, type Evaluation, Evaluator, type Prepared } from './evaluator';
import { compareMoments, firstMoment, History, type Moment } from './history';
import type { DebugHooks, Frame, Raising, StateFinder } from './hooks';
import { Inspector, type StoppedRun } from './inspector';
import { Journal } from './journal';
import { Recorder } from './recorded-host';
import { isGuarded, stepEnd } from './stepping';
import { surroundingsOf } from './surroundings';
import { type Thread, threadsOf } from './threads';
import { Triggers } from './triggers';

/** What a debugger needs of its thread. Commands come back through `Debugger.obey`, during `poll` and `waitUntil`. */
export interface DebugChannel {
  post(event: DebugEvent): void;
  poll(): void;
  waitUntil(isDone: () => boolean): void;
  /** The same for every name of one file. */
  canonical(path: string): string;
  compilerOf(program: CompiledProgram): FragmentCompiler;
  /** Empties the picture for a replay, which is not to be seen until `showPicture`. */
  rewindPicture(): void;
  showPicture(): void;
}

/** A replay on its way to an earlier moment. */
interface Journey {
  readonly to: Moment;
  /** The stop to make there. Without one, this is a search for the last stop before that moment. */
  readonly stop?: Stop;
  found?: Journey;
}

const statementsBetweenPolls = 1024;
const statementsPerEvaluation = 50_000_000;
const logsInFlight = 100;
const progressMilliseconds = 300;
const pollsBetweenClockReadings = 16;
/** When these come depends on the machine, and after a stack overflow there is no room to hold the program in. */
const exhaustion = [-100, -101];
/** The calls that are let go after a stack overflow, to make room for the debugger's own. */
const callsForRoom = 10_000;

function isPlaceToStop({ callsLeft }: StackOverflow, top: Frame): boolean {
  return callsLeft === callsForRoom || (callsLeft < callsForRoom && !top.caller);
}
/** Thrown through the program to end it before a replay. */
const abandon = Symbol('abandon');

/** Decides where a program stops, holds its thread while it is stopped, and goes back by running it again. */
export class Debugger implements DebugHooks, StoppedRun {
  top: Frame | undefined = undefined;
  fuel = 0;
  evaluator!: Evaluator;
  /** The time at which `fuel` is 0. Counting fuel down is all that a statement does to keep the time. */
  private horizon = 0;
  private lastIncident: Moment = { time: 0, incident: 0 };
  private readonly journal = new Journal();
  private readonly history = new History();
  private readonly triggers = new Triggers({ look: (frame, text) => this.look(frame, text), log: (text) => this.log(text) });
  private readonly recorder: Recorder;
  private readonly breakables = new Map<CompiledProgram, Breakable>();
  private findState: StateFinder = () => undefined;
  private exceptions: ExceptionStops = { unhandled: [], all: [] };
  /** The stop to make at the first statement that is due. */
  private goal: { readonly stop: Stop; readonly isDue: (frame: Frame) => boolean } | undefined;
  private journey: Journey | undefined;
  private inspector: Inspector | undefined;
  private order: (DebugCommand & { kind: 'resume' }) | undefined;
  private isStarted = false;
  private isWaiting = false;
  private isEvaluating = false;
  private unheardLogs = 0;
  private nextProgress = 0;
  private polls = 0;
  private lastStopTime = 0;

  constructor(private readonly real: Host, private readonly channel: DebugChannel) {
    this.recorder = new Recorder(real, this.journal, (wait) => this.waiting(wait));
  }

  get marks(): Uint8Array {
    return this.triggers.marks;
  }

  /** Runs a program once the front end has set its breakpoints, and again from the start whenever it has to go back. */
  run(program: CompiledProgram, options: ExecutionOptions): Outcome {
    this.breakableOf(program);
    this.channel.waitUntil(() => this.isStarted);
    for (;;) {
      try {
        const outcome = execute(program, this.recorder.host, { ...options, hooks: this });
        if (!this.isAbandoned) return outcome;
      } catch (error) {
        if (!this.isAbandoned) throw error;
      }
      this.rewind();
    }
  }

  enter(linker: Linker, findState: StateFinder): void {
    this.findState = findState;
    this.evaluator = new Evaluator(linker, this.channel.compilerOf(linker.program));
    this.triggers.enter(linker, this.breakableOf(linker.program));
    this.refuel(0);
  }

  reached(): void {
    if (this.isAbandoned) throw abandon;
    if (this.isEvaluating) {
      if (this.fuel < 0) throw endless;
      return;
    }
    const frame = this.top as Frame;
    const { time } = this;
    this.channel.poll();
    const hit = this.triggers.check(frame, time, this.journey !== undefined);
    const stop = hit ?? (this.goal?.isDue(frame) ? this.goal.stop : undefined);
    if (stop || this.journey || this.history.nextEditTime <= time) this.pass({ time, incident: 0 }, stop);
    if (this.journey) this.showProgress(this.journey);
    if (this.fuel >= 0) return;
    const due = Math.min(this.journey?.to.time ?? Infinity, this.history.nextEditTime) - time - 1;
    this.refuel(this.goal || this.triggers.watchesData ? 0 : Math.max(0, Math.min(statementsBetweenPolls, due)));
  }

  broke(): void {
    // A step or a breakpoint may have stopped on this statement already.
    this.incident(this.lastStopTime === this.time && !this.journey ? undefined : { reason: 'breakpoint', note: debuggerMessages.breakStatement() });
  }

  raised(exception: BasicException, how: Raising): void {
    const { code } = exception;
    if (this.isEvaluating || !this.top) return;
    if (exhaustion.includes(code)) this.journal.lose(debuggerMessages.exhausted(code));
    if (exception instanceof StackOverflow && (how !== 'thrown' || !isPlaceToStop(exception, this.top))) return;
    const from = how === 'passed' ? this.top.caller : this.top;
    const handled = how === 'survived' || (code !== deadlock && isGuarded(this.evaluator.program, from));
    const isIn = (ranges: ExceptionStops['all']): boolean => ranges.some(([from, to]) => code >= from && code <= to);
    const stops = (how !== 'passed' && isIn(this.exceptions.all)) || (!handled && isIn(this.exceptions.unhandled));
    this.incident(stops ? { reason: 'exception', exception: { code, message: messageOf(exception), handled } } : undefined);
  }

  obey(command: DebugCommand): void {
    switch (command.kind) {
      case 'start':
        if (command.stopOnEntry) this.goal = { stop: { reason: 'entry' }, isDue: () => true };
        this.isStarted = true;
        break;
      case 'breakpoints':
        this.exceptions = command.exceptions;
        this.triggers.set(command.breakpoints, this.time, this.top);
        if (!this.isEvaluating) this.refuel(0);
        break;
      case 'resume':
        if (this.inspector) this.order = command;
        break;
      case 'pause':
        this.pause();
        break;
      case 'logged':
        this.unheardLogs--;
        break;
      case 'inspect': {
        const method = this.inspector?.[command.method] as ((...args: unknown[]) => unknown) | undefined;
        this.channel.post({ kind: 'answer', id: command.id, result: method?.call(this.inspector, ...command.args) });
      }
    }
  }

  look(frame: Frame, expression: string): Evaluation | Problem {
    const prepared = this.evaluator.prepare(frame, expression, 'expression');
    if ('problem' in prepared) return prepared;
    return prepared.hasEffects ? { problem: debuggerMessages.hasEffects() } : this.evaluate(prepared, frame);
  }

  perform(frame: Frame, text: string): (Evaluation & { changed: boolean }) | Problem {
    const prepared = this.evaluator.prepare(frame, text, 'console');
    if ('problem' in prepared) return prepared;
    if (prepared.hasEffects) {
      if (this.journal.futureChangesDisk) return { problem: debuggerMessages.pastIsFixed() };
      this.journal.forgetFuture();
      const isUnit = this.evaluator.linker.units.get(frame.routine) === frame;
      this.history.addEdit({ at: this.now, frame: isUnit ? { unit: frame.routine } : { depth: this.frames().indexOf(frame) }, text });
    }
    const result = this.evaluate(prepared, frame);
    this.triggers.acceptChanges(this.top);
    return 'problem' in result ? result : { ...result, changed: prepared.hasEffects };
  }

  surroundings(frames: readonly Frame[]): ShownValue[] {
    return surroundingsOf(frames, this.findState);
  }

  obstacleToGoingBack(): Text | undefined {
    return this.journal.loss;
  }

  private get time(): number {
    return this.horizon - this.fuel;
  }

  private get now(): Moment {
    return this.lastIncident.time === this.time ? this.lastIncident : { time: this.time, incident: 0 };
  }

  private get isAbandoned(): boolean {
    return this.journal.mode === 'abandoned';
  }

  private refuel(statements: number): void {
    this.horizon = this.time + statements;
    // As a small integer, or V8 would count in floating point.
    this.fuel = statements | 0;
  }

  private get threads(): Thread[] {
    return threadsOf(this.evaluator.linker.scheduler, this.top);
  }

  private frames(): Frame[] {
    const frames: Frame[] = [];
    for (const { top } of this.threads) for (let frame = top; frame; frame = frame.caller) frames.push(frame);
    return frames;
  }

  private breakableOf(program: CompiledProgram): Breakable {
    let breakable = this.breakables.get(program);
    if (!breakable) {
      this.breakables.set(program, breakable = breakableOf(program, (path) => this.channel.canonical(path)));
      this.channel.post({ kind: 'loaded', breakable });
    }
    return breakable;
  }

  /** Something inside a statement at which the program can stop. */
  private incident(stop: Stop | undefined): void {
    if (this.isEvaluating || this.isAbandoned) return;
    this.lastIncident = { time: this.time, incident: this.now.incident + 1 };
    this.pass(this.lastIncident, stop);
  }

  private waiting<Result>(wait: () => Result): Result {
    if (this.isEvaluating) return wait();
    this.incident(undefined);
    this.isWaiting = true;
    try {
      return wait();
    } finally {
      this.isWaiting = false;
    }
  }

  /** Lives through a moment: repeats what the user did in it, and stops if there is cause. */
  private pass(now: Moment, stop: Stop | undefined): void {
    this.repeatEdits(now);
    const { journey } = this;
    if (!journey) return stop && this.stop(stop);
    if (compareMoments(now, journey.to) < 0) {
      if (stop) journey.found = { to: now, stop };
      return;
    }
    if (!journey.stop) this.travel(journey.found ?? { to: firstMoment, stop: { reason: 'entry' } });
    this.journey = undefined;
    this.triggers.resume(this.top);
    this.channel.showPicture();
    this.channel.post({ kind: 'rewound', transcript: this.recorder.release() });
    this.stop(journey.stop);
  }

  private repeatEdits(now: Moment): void {
    for (let edit = this.history.takeEdit(now); edit; edit = this.history.takeEdit(now)) {
      const frame = 'unit' in edit.frame ? this.evaluator.linker.units.get(edit.frame.unit) as Frame : this.frames()[edit.frame.depth];
      this.evaluate(this.evaluator.prepare(frame, edit.text, 'console') as Prepared, frame);
      this.triggers.acceptChanges(this.top);
    }
  }

  private pause(): void {
    if (this.inspector) return;
    if (this.journey) {
      this.history.forgetSteps();
      this.journey = { to: firstMoment, stop: { reason: 'pause', note: debuggerMessages.gaveUp() } };
    } else if (this.isWaiting) {
      return this.stop({ reason: 'pause' });
    } else {
      this.goal = { stop: { reason: 'pause' }, isDue: () => true };
    }
    if (this.fuel > 0 && !this.isEvaluating) this.refuel(0);
  }

  private stop(stop: Stop): void {
    const { threads } = this;
    this.lastStopTime = this.time;
    this.inspector = new Inspector(this, threads);
    this.channel.post({ kind: 'stopped', thread: threads[0].id, ...stop });
    this.channel.waitUntil(() => this.order !== undefined);
    const { motion, thread } = this.order as DebugCommand & { kind: 'resume' };
    this.inspector = this.order = this.goal = undefined;
    this.refuel(0);
    this.nextProgress = this.real.clock.now() + progressMilliseconds;
    if (motion === 'back') this.travel({ to: this.history.takeStepBack(this.now), stop: { reason: 'step' } });
    if (motion === 'continue' || motion === 'reverse') this.history.forgetSteps();
    if (motion === 'reverse') this.travel({ to: this.now });
    if (motion === 'continue') return;
    this.history.noteStep(this.now);
    this.goal = { stop: { reason: 'step' }, isDue: stepEnd(motion, threads.find(({ id }) => id === thread) ?? threads[0]) };
  }

  private travel(journey: Journey): never {
    this.journey = journey;
    this.journal.mode = 'abandoned';
    this.fuel = 0;
    throw abandon;
  }

  private rewind(): void {
    this.top = undefined;
    this.fuel = this.horizon = 0;
    this.lastIncident = { time: 0, incident: 0 };
    this.journal.rewind();
    this.history.rewind();
    this.triggers.rewind(this.journey?.stop !== undefined);
    this.recorder.withhold();
    this.channel.rewindPicture();
  }

  private showProgress({ to }: Journey): void {
    // Reading the clock at every poll would make going back slower than going forward.
    if (++this.polls % pollsBetweenClockReadings !== 0) return;
    const now = this.real.clock.now();
    if (now < this.nextProgress) return;
    this.nextProgress = now + progressMilliseconds;
    this.channel.post({ kind: 'progress', fraction: Math.min(1, this.time / to.time) });
  }

  /** The statements that an evaluation runs take none of the program's time. */
  private evaluate(prepared: Prepared, frame: Frame): Evaluation | Problem {
    const { fuel, isEvaluating } = this;
    this.fuel = statementsPerEvaluation;
    this.isEvaluating = true;
    try {
      return prepared.hasEffects ? prepared.run(frame) : this.aside(() => prepared.run(frame));
    } finally {
      this.fuel = fuel;
      this.isEvaluating = isEvaluating;
    }
  }

  private aside<Result>(action: () => Result): Result {
    const { mode } = this.journal;
    this.journal.mode = 'aside';
    try {
      return action();
    } finally {
      this.journal.mode = mode;
    }
  }

  /** A logpoint in a tight loop waits for the front end, as PRINT does. */
  private log(text: Text): void {
    this.channel.post({ kind: 'log', text });
    if (++this.unheardLogs > logsInFlight) this.channel.waitUntil(() => this.unheardLogs === 0);
  }
}
