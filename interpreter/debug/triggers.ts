import { debuggerMessages } from '../../language/messages/debugger';
import type { Text } from '../../language/messages/text';
import { arithmeticFor } from '../numbers/arithmetics';
import type { Linker } from '../runtime/linker';
import { entriesOf, statementFrom } from './breakable';
import type { Breakable, HitTest, Problem, Stop, WantedBreakpoint, Watched } from './commands';
import type { Evaluation } from './evaluator';
import type { Frame } from './hooks';
import { valueIn, written } from './values';

export interface TriggerContext {
  /** Evaluates without changing anything. */
  look(frame: Frame, expression: string): Evaluation | Problem;
  log(text: Text): void;
}

interface Trigger {
  readonly wanted: WantedBreakpoint;
  /** Hits are counted from when it was set, in a replay too. */
  readonly since: number;
  hits: number;
  /** The calls that have entered the procedure. Its first statement may be in a loop. */
  readonly entered: WeakSet<Frame>;
  /** The storage that is watched, and what it held a statement ago. */
  seen?: { readonly frame: Frame; readonly value: unknown };
}

const reasons = { line: 'breakpoint', procedure: 'function breakpoint', data: 'data breakpoint' } as const;

/** The breakpoints, as the running program meets them. */
export class Triggers {
  marks = new Uint8Array(0);
  private all: Trigger[] = [];
  private bySite = new Map<number, Trigger[]>();
  private watching: Trigger[] = [];
  private current: { readonly linker: Linker; readonly breakable: Breakable } | undefined;
  private countsOnly = false;

  constructor(private readonly context: TriggerContext) {}

  /** Whether every statement must be looked at. */
  get watchesData(): boolean {
    return this.watching.length > 0;
  }

  set(breakpoints: readonly WantedBreakpoint[], time: number, top: Frame | undefined): void {
    this.all = breakpoints.map((wanted) =>
      this.all.find((old) => old.wanted.id === wanted.id) ?? { wanted, since: time, hits: 0, entered: new WeakSet() });
    this.place(top);
  }

  enter(linker: Linker, breakable: Breakable): void {
    this.current = { linker, breakable };
    // With a buffer of its own even a short array stays at one address, which V8 can then write into the code.
    this.marks = new Uint8Array(new ArrayBuffer(linker.program.sites.length));
    for (const trigger of this.all) trigger.seen = undefined;
    this.place(undefined);
  }

  /** @param countsOnly For a replay that will not stop on the way, and just has to keep the hit counts right. */
  rewind(countsOnly: boolean): void {
    for (const trigger of this.all) trigger.hits = 0;
    this.countsOnly = countsOnly;
  }

  resume(top: Frame | undefined): void {
    this.countsOnly = false;
    this.place(top);
  }

  /** What the user has set is no change for a data breakpoint to stop at. */
  acceptChanges(top: Frame | undefined): void {
    this.place(top);
  }

  /** The stop that is due at the statement which a frame has reached. */
  check(frame: Frame, time: number, isSilent: boolean): Stop | undefined {
    let stop: Stop | undefined;
    const fire = (trigger: Trigger, note?: Text, where = frame): void => {
      const verdict = this.judge(trigger, where, time, isSilent);
      if (!verdict) return;
      const { id, target } = trigger.wanted;
      const breakpoints = [...stop?.breakpoints ?? [], id];
      stop = { reason: stop?.reason ?? reasons[target.kind], breakpoints, note: verdict === true ? stop?.note ?? note : verdict };
    };
    for (const trigger of this.watching) {
      const change = this.changeOf(trigger, frame);
      if (change) fire(trigger, change, trigger.seen?.frame);
    }
    if (this.marks[frame.site] === 0) return stop;
    for (const trigger of this.bySite.get(frame.site) ?? []) {
      if (trigger.wanted.target.kind === 'procedure') {
        if (trigger.entered.has(frame)) continue;
        trigger.entered.add(frame);
      }
      fire(trigger);
    }
    return stop;
  }

  private place(top: Frame | undefined): void {
    if (!this.current) return;
    const { linker, breakable } = this.current;
    this.marks.fill(0);
    this.bySite = new Map();
    this.watching = [];
    for (const trigger of this.all) {
      const { target, hits } = trigger.wanted;
      if (this.countsOnly && !hits) continue;
      if (target.kind === 'data') {
        if (target.watched.program !== linker.program.files[0].path) continue;
        this.watching.push(trigger);
        trigger.seen = undefined;
        for (let frame = top; frame && !trigger.seen; frame = frame.caller) this.changeOf(trigger, frame);
        continue;
      }
      const line = target.kind === 'line' ? statementFrom(breakable, target.file, target.line) : undefined;
      for (const site of target.kind === 'procedure' ? entriesOf(breakable, target.name) : line ? [line.site] : []) {
        this.marks[site] = 1;
        this.bySite.set(site, [...this.bySite.get(site) ?? [], trigger]);
      }
    }
  }

  /** A local variable is followed in the latest call of its procedure to have run a statement. */
  private changeOf(trigger: Trigger, top: Frame): Text | undefined {
    const { routine, slot, subscripts, label } = (trigger.wanted.target as { watched: Watched }).watched;
    const { linker } = this.current as { linker: Linker };
    const { seen } = trigger;
    const frame = top.routine === routine && !top.isHandler ? top : seen?.frame ?? linker.units.get(routine);
    const now = seen && valueIn(seen.frame.slots[slot], subscripts);
    if (!frame || (frame === seen?.frame && now === seen.value)) return undefined;
    trigger.seen = { frame, value: valueIn(frame.slots[slot], subscripts) };
    if (seen?.value === undefined || now === undefined || now === seen.value) return undefined;
    const arithmetic = arithmeticFor(linker.program.routines[routine].options.arithmetic);
    const [before, after] = [written(seen.value, arithmetic), written(now, arithmetic)];
    // Equal numbers of the longer arithmetics can be different objects.
    return typeof now === 'object' && before === after ? undefined : debuggerMessages.changed(label, before, after);
  }

  /** A condition that cannot be evaluated stops the program, and gives the reason. */
  private judge(trigger: Trigger, frame: Frame, time: number, isSilent: boolean): boolean | Text {
    const { condition, hits, log } = trigger.wanted;
    if (condition) {
      const result = this.context.look(frame, condition);
      if ('problem' in result) return debuggerMessages.badCondition(condition, result.problem);
      if (typeof result.value !== 'boolean') return debuggerMessages.badCondition(condition, debuggerMessages.notACondition());
      if (!result.value) return false;
    }
    if (hits && !(time > trigger.since && passes(++trigger.hits, hits))) return false;
    if (log && !isSilent) this.context.log(this.filledIn(log, frame));
    return !log;
  }

  private filledIn(message: string, frame: Frame): Text {
    const pieces = message.split(/\{([^{}]*)\}/).map((piece, index): string | Text => {
      if (index % 2 === 0) return piece;
      const result = this.context.look(frame, piece);
      return 'problem' in result ? result.problem : typeof result.value === 'string' ? result.value : result.shown;
    });
    const inLocale = (locale: keyof Text): string => pieces.map((piece) => (typeof piece === 'string' ? piece : `<${piece[locale]}>`)).join('');
    return { en: inLocale('en'), ja: inLocale('ja') };
  }
}

function passes(hits: number, { relation, count }: HitTest): boolean {
  const outcomes = { '=': hits === count, '>': hits > count, '>=': hits >= count, '<': hits < count, '<=': hits <= count, '%': hits % count === 0 };
  return outcomes[relation];
}
