import { type Dialect, dialects } from '../language/dialect';
import type { CompiledProgram } from './compiler/compiled-program';
import type { DebugHooks } from './debug/hooks';
import type { Host } from './host/host';
import { OpenChannels } from './io/channels';
import { Chain, commandLineValues } from './runtime/chain';
import { stop } from './runtime/control';
import { BasicException } from './runtime/exception';
import { Linker } from './runtime/linker';
import type { Outcome } from './runtime/outcome';
import { reportOf } from './runtime/report';
import type { Run, RunState } from './runtime/site';

type States = Map<RunState<unknown>, unknown>;

export interface ExecutionOptions {
  readonly seed?: number;
  /** The values of the PROGRAM line's parameters. */
  readonly args?: readonly string[];
  /** Needed by a program that was compiled for debugging. */
  readonly hooks?: DebugHooks;
  /** Holds the run's state, so that another run can go on from it. Files then stay open until its owner closes them. */
  readonly lastingStates?: States;
}

class Execution implements Run {
  private readonly states: States;

  constructor(readonly host: Host, public dialect: Dialect, readonly seed: number | undefined, readonly lastingStates: States | undefined) {
    this.states = lastingStates ?? new Map();
  }

  state<State>(kind: RunState<State>): State {
    if (!this.states.has(kind)) this.states.set(kind, new kind(this));
    return this.states.get(kind) as State;
  }

  findState<State>(kind: RunState<State>): State | undefined {
    return this.states.get(kind) as State | undefined;
  }
}

/** Runs a program, and those that it chains to, to the end. */
export function execute(first: CompiledProgram, host: Host, { seed, args = [], hooks, lastingStates }: ExecutionOptions = {}): Outcome {
  const run = new Execution(host, dialects[first.dialect], seed, lastingStates);
  let next: Chain | undefined;
  for (;;) {
    const program = next?.program ?? first;
    run.dialect = dialects[program.dialect];
    try {
      runOne(program, run, next?.values ?? commandLineValues(program, args), hooks);
      return { kind: 'ended' };
    } catch (error) {
      if (error === stop) return { kind: 'ended' };
      if (error instanceof BasicException) return { kind: 'exception', report: reportOf(placed(error, program), program, true) };
      if (!(error instanceof Chain)) throw error;
      next = error;
    }
  }
}

function runOne(program: CompiledProgram, run: Execution, values: readonly unknown[], hooks: DebugHooks | undefined): void {
  try {
    const link = new Function('link', program.code) as (linker: Linker) => () => void;
    const linker = new Linker(program, run, values, hooks);
    hooks?.enter(linker, (kind) => run.findState(kind));
    link(linker)();
  } finally {
    if (!run.lastingStates) run.state(OpenChannels).closeAll();
  }
}

/** An exception from before the first statement, or after the last, is put on the main program's first. */
function placed(exception: BasicException, { sites }: CompiledProgram): BasicException {
  if (exception.trail.length === 0) exception.trail.push(sites.findIndex(({ routine }) => routine === 0));
  return exception;
}
