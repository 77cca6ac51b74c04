import { compile } from '../interpreter/compiler/compile';
import type { DebugHooks, Frame } from '../interpreter/debug/hooks';
import { execute } from '../interpreter/execute';
import type { Host } from '../interpreter/host/host';
import { type Channel, Channels, OpenChannels } from '../interpreter/io/channels';
import { DataList } from '../interpreter/io/data-list';
import { TerminalFile } from '../interpreter/io/terminal';
import { BasicArray } from '../interpreter/runtime/array';
import type { Linker } from '../interpreter/runtime/linker';
import type { Outcome } from '../interpreter/runtime/outcome';
import type { RunState } from '../interpreter/runtime/site';
import type { Program } from '../language/program/program';
import type { Routine } from '../language/program/symbols';
import type { Span } from '../language/source/span';

/** How many statements run between two looks for Ctrl-C. */
const statementsPerPoll = 2000;

const keyOf = ({ kind, name }: Pick<Routine, 'kind' | 'name'>, variable: string): string =>
  `${kind === 'main' ? '' : `${name}.`}${variable}`.toUpperCase();

/**
 * What lasts from one statement to the next: variables, open files, the picture, the place in DATA and in RND. Each
 * statement is a program of its own, compiled with the debugger's hooks, through which its frames are filled and kept.
 */
export class Workspace implements DebugHooks {
  top: Frame | undefined;
  fuel = 0;
  marks = new Uint8Array();
  /** The cell of each variable, and each array. */
  private readonly slots = new Map<string, BasicArray | { v: unknown }>();
  private readonly states = new Map<RunState<unknown>, unknown>();
  private readonly channels = new Map<number, Channel>();
  private data: DataList | undefined;
  private linker: Linker | undefined;
  private readonly filled = new Set<Frame>();
  private startedModules = new Set<string>();

  /** @param poll Throws if the user has interrupted. */
  constructor(private readonly host: Host, private readonly seed: number | undefined, private readonly poll: () => void) {}

  run(program: Program): Outcome {
    this.linker = undefined;
    this.filled.clear();
    for (const { name } of program.modules) this.startedModules.add(name);
    try {
      return execute(compile(program, { debug: true }), this.host, { seed: this.seed, hooks: this, lastingStates: this.states });
    } finally {
      (this.states.get(TerminalFile) as TerminalFile | undefined)?.printer.endOpenLine();
    }
  }

  /** Runs just the statements that lie in a span. The rest of the program is there for what it declares. */
  runPart(program: Program, { start, end }: Span): Outcome {
    const { main, modules } = program;
    main.body = main.body.filter((node) => 'span' in node && node.span.start >= start && node.span.start <= end);
    for (const module of modules) if (this.startedModules.has(module.name)) module.body = [];
    for (const unit of [main, ...modules]) {
      for (const storage of unit.variables) {
        // An array that is kept has whatever bounds it was left with, so none may be compiled in.
        const isKept = storage.kind === 'array' && this.slots.get(keyOf(unit, storage.name)) instanceof BasicArray;
        if (isKept) Object.assign(storage, { bounds: undefined });
      }
    }
    return this.run(program);
  }

  holds(key: string): boolean {
    return this.slots.has(key);
  }

  /** Forgets a variable or an array, or all that a module holds. */
  forget(key: string): void {
    const module = /^MODULE (.*)/.exec(key)?.[1];
    for (const name of this.slots.keys()) if (name === key || (module && name.startsWith(`${module}.`))) this.slots.delete(name);
    this.startedModules = new Set([...this.startedModules].filter((name) => name.toUpperCase() !== module));
  }

  /** Says whether there were any. */
  forgetNumbers(): boolean {
    const numeric = [...this.slots.keys()].filter((name) => !name.endsWith('$'));
    for (const name of numeric) this.slots.delete(name);
    this.startedModules.clear();
    return numeric.length > 0;
  }

  closeFiles(): void {
    (this.states.get(OpenChannels) as OpenChannels | undefined)?.closeAll();
  }

  enter(linker: Linker): void {
    // The variables of a program that is chained to are its own.
    this.linker ??= linker;
    this.marks = new Uint8Array(linker.sites.length);
    this.fuel = 0;
  }

  reached(): void {
    for (const frame of this.linker?.units.values() ?? []) if (!this.filled.has(frame)) this.fill(frame);
    // Modules start before the main program, and each must be filled before its first statement.
    this.fuel = this.linker?.units.has(0) ? statementsPerPoll : 0;
    this.poll();
  }

  broke(): void {
    // There is no debugger to stop in.
  }

  raised(): void {
    // An exception is reported when the statement ends.
  }

  private fill(frame: Frame): void {
    this.filled.add(frame);
    const routine = (this.linker as Linker).program.routines[frame.routine];
    routine.variables.forEach(({ name, origin }, index) => {
      if (origin === 'hidden') return;
      const key = keyOf(routine, name);
      const [earlier, slot] = [this.slots.get(key), frame.slots[index] as BasicArray | { v: unknown }];
      if (slot instanceof BasicArray) {
        if (earlier instanceof BasicArray) Object.assign(slot, earlier);
      } else if (earlier && 'v' in earlier) {
        slot.v = earlier.v;
      }
      this.slots.set(key, slot);
    });
    for (const resource of routine.kind === 'main' ? Object.values(frame.extras ?? {}) : []) {
      if (resource instanceof Channels) resource.keepIn(this.channels);
      if (resource instanceof DataList) [resource.position, this.data] = [this.data?.position ?? 0, resource];
    }
  }
}
