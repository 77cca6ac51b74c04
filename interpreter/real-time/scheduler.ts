import { awaited, realTimeMessages } from '../../language/messages/real-time';
import { RandomSequence } from '../numbers/random';
import { stop } from '../runtime/control';
import { BasicException, raise } from '../runtime/exception';
import type { Linker } from '../runtime/linker';
import type { Site } from '../runtime/site';
import { Activity, type Section, type Wait } from './activity';
import { Delays, millisecondsOf } from './delays';
import type { Port } from './port';
import { completed, parstop, type Steps } from './steps';

export const deadlock = -12000;

const statementsPerTurn = 1000;
/** In milliseconds: what a turn counts as under a seed, and how often files and the keyboard are looked at. */
const seededTurn = 1;
const pollInterval = 20;

export interface Waiter {
  readonly activity: Activity;
  readonly wait: Wait;
  /** When it gives up: on the scheduler's clock, which decides the order, and on the real one, which it never runs ahead of. */
  readonly due: number;
  readonly realDue: number;
  outcome?: boolean | BasicException;
}

/** Gives the sections of a real-time program their turns. */
export class Scheduler {
  /** Generated code counts this down at each statement, and calls `endTurn` when it is below 0. */
  turn = statementsPerTurn;
  current: Activity | undefined;
  /** Whether the current activity has had to give up its turn. */
  hasBlocked = false;
  /** Those that have not ended, in the order of their STARTs. */
  readonly activities: Activity[] = [];
  /** The most urgent first, and then the earliest. */
  readonly waiters: Waiter[] = [];
  readonly ports: Port[] = [];
  private readonly ready: Activity[] = [];
  private readonly lots: RandomSequence | undefined;
  private now = 0;
  private isAside = false;

  constructor(private readonly link: Linker) {
    this.lots = link.run.seed === undefined ? undefined : new RandomSequence(link.run);
    link.scheduler = this;
  }

  /** The activity that is running a statement. What the debugger evaluates belongs to none. */
  get running(): Activity {
    if (this.isAside) throw stop;
    return this.current as Activity;
  }

  run(first: Section): void {
    const delays = this.link.run.state(Delays);
    delays.postpone = (milliseconds) => void this.block({ attempt: () => false, describe: awaited.time }, milliseconds);
    try {
      this.start(first);
      while (this.activities.length > 0) {
        if (this.ready.length > 0) this.resume(this.takeReady());
        else this.idle();
      }
    } finally {
      delays.postpone = undefined;
      if (this.link.hooks) this.link.hooks.top = undefined;
      for (const port of this.ports) port.close();
    }
  }

  start(section: Section): void {
    if (this.isAside) throw stop;
    if (this.activities.some((other) => other.section.id === section.id)) raise(12001, realTimeMessages.alreadyRunning(section.name));
    const activity = new Activity(section, this.link);
    this.activities.push(activity);
    this.makeReady(activity);
  }

  /** Says whether the wait ended before its timeout did. */
  *tryWaiting(wait: Wait, timeout: number | undefined): Steps<boolean> {
    const milliseconds = timeout === undefined ? Infinity : millisecondsOf(timeout, 'TIMEOUT');
    if (this.isAside) throw stop;
    if (wait.attempt()) {
      this.settle();
      return true;
    }
    const waiter = this.block(wait, milliseconds);
    yield;
    if (waiter.outcome instanceof BasicException) throw waiter.outcome;
    return waiter.outcome === true;
  }

  *wait(wait: Wait, timeout: number | undefined): Steps {
    if (!(yield* this.tryWaiting(wait, timeout))) raise(12101, realTimeMessages.timedOut(timeout as number, wait.describe()));
  }

  /** Says whether to yield. Going on without is much cheaper, because a yield passes through every call under way. */
  endTurn(): boolean {
    if (!this.isAside) this.tick();
    this.turn = statementsPerTurn;
    return !this.isAside && this.ready.length > 0 && this.ready[0].section.urgency <= this.running.section.urgency;
  }

  /** Does something that a section might be waiting for. */
  change(action: () => void): void {
    if (this.isAside) throw stop;
    action();
    this.settle();
  }

  /** Runs what the debugger evaluates, and leaves the schedule as it was. */
  aside<Result>(steps: Steps<Result>): Result {
    const { turn, isAside } = this;
    this.isAside = true;
    try {
      return completed(steps);
    } finally {
      this.turn = turn;
      this.isAside = isAside;
    }
  }

  /** Ends every wait that can end. */
  private settle(): void {
    for (let index = 0; index < this.waiters.length; index++) {
      const waiter = this.waiters[index];
      const outcome = outcomeOf(waiter.wait);
      if (outcome === false) continue;
      this.wake(waiter, outcome);
      // One wait's end can be another's too, as in a rendezvous.
      index = -1;
    }
  }

  private block(wait: Wait, milliseconds: number): Waiter {
    const activity = this.running;
    const realDue = milliseconds === Infinity ? Infinity : this.link.run.host.clock.now() + milliseconds;
    // To the microsecond, so that ten waits of .1 end together with one of 1.
    const waiter = { activity, wait, due: Math.round((this.now + milliseconds) * 1000) / 1000, realDue };
    this.waiters.splice(this.waiters.findLastIndex((other) => other.activity.section.urgency <= activity.section.urgency) + 1, 0, waiter);
    [activity.wait, activity.claim, this.hasBlocked] = [wait, undefined, true];
    this.settle();
    return waiter;
  }

  private wake(waiter: Waiter, outcome: boolean | BasicException): void {
    this.waiters.splice(this.waiters.indexOf(waiter), 1);
    waiter.outcome = outcome;
    waiter.activity.wait = undefined;
    this.makeReady(waiter.activity);
  }

  private makeReady(activity: Activity): void {
    const { urgency } = activity.section;
    this.ready.splice(this.ready.findLastIndex(({ section }) => section.urgency <= urgency) + 1, 0, activity);
    if (this.current && !this.hasBlocked && urgency < this.current.section.urgency) this.turn = 0;
  }

  private takeReady(): Activity {
    const { ready, lots } = this;
    const equals = lots ? ready.findLastIndex(({ section }) => section.urgency === ready[0].section.urgency) + 1 : 1;
    return ready.splice(lots && equals > 1 ? Math.floor(lots.fraction52() * equals) : 0, 1)[0];
  }

  private switchTo(activity: Activity): void {
    if (activity === this.current) return;
    this.current?.leave();
    this.current = activity;
    activity.enter();
  }

  private resume(activity: Activity): void {
    this.switchTo(activity);
    this.hasBlocked = false;
    try {
      activity.isOver = activity.steps.next().done === true;
    } catch (error) {
      if (error !== parstop) throw error;
      activity.isOver = true;
    }
    const usedUpTurn = !this.hasBlocked && !activity.isOver;
    this.hasBlocked = true;
    if (activity.isOver) this.activities.splice(this.activities.indexOf(activity), 1);
    if (activity.isOver && activity.claim) this.settle();
    if (usedUpTurn) this.makeReady(activity);
  }

  /** Time passes while sections compute: by the real clock, or under a seed by the count of turns. */
  private tick(): void {
    const timed = this.waiters.filter(({ due }) => due < Infinity);
    if (this.lots) {
      this.now += seededTurn;
    } else if (timed.length > 0) {
      const realNow = this.link.run.host.clock.now();
      this.now = Math.max(this.now, ...timed.filter(({ realDue }) => realDue <= realNow).map(({ due }) => due));
    }
    this.wakeDue();
  }

  private idle(): void {
    const { waiters, link: { run, hooks } } = this;
    const first = waiters.reduce((earliest, waiter) => (waiter.due < earliest.due ? waiter : earliest));
    const polls = waiters.some(({ wait }) => wait.dependsOnOutside?.());
    // The debugger can pause during a sleep, and must then find a section to show.
    this.switchTo(first.activity);
    if (polls && this.now + pollInterval < first.due) {
      run.host.clock.sleep(pollInterval);
      this.now += pollInterval;
    } else if (first.due < Infinity) {
      this.now = Math.max(this.now, first.due);
    } else {
      this.settle();
      if (this.ready.length > 0) return;
      const exception = this.deadlockException();
      hooks?.raised(exception, 'thrown');
      throw exception;
    }
    this.wakeDue();
  }

  private wakeDue(): void {
    const { clock } = this.link.run.host;
    for (const waiter of this.waiters.filter(({ due }) => due <= this.now).sort((one, other) => one.due - other.due)) {
      const rest = waiter.realDue - clock.now();
      if (rest > 0) clock.sleep(rest);
      this.wake(waiter, outcomeOf(waiter.wait));
    }
    this.settle();
  }

  private deadlockException(): BasicException {
    const waits = this.activities.map(({ section, wait }) => ({ name: section.name, site: wait?.site as Site, what: (wait as Wait).describe() }));
    const sentences = waits.map(({ name, site, what }) => realTimeMessages.waits(name, site.lineNumber ?? site.place.line, what));
    const exception = new BasicException(deadlock, realTimeMessages.deadlock(sentences));
    exception.trail.push((this.current?.wait?.site as Site).index);
    return exception;
  }
}

/** An exception, such as a file's, belongs to the section that waits, and not to the one that has the turn. */
function outcomeOf(wait: Wait): boolean | BasicException {
  try {
    return wait.attempt();
  } catch (error) {
    if (error instanceof BasicException) return error;
    throw error;
  }
}
