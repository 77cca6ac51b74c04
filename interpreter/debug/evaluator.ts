import { debuggerMessages } from '../../language/messages/debugger';
import { runnerMessages } from '../../language/messages/runner';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { CompiledFragment, FragmentCompiler, FragmentUse } from '../compiler/fragment';
import { TerminalFile } from '../io/terminal';
import { arithmeticFor } from '../numbers/arithmetics';
import { BasicArray } from '../runtime/array';
import { Chain } from '../runtime/chain';
import { stop } from '../runtime/control';
import { BasicException } from '../runtime/exception';
import { Linker } from '../runtime/linker';
import { messageOf } from '../runtime/report';
import type { Run, RunState } from '../runtime/site';
import type { Problem } from './commands';
import type { Frame } from './hooks';
import { written } from './values';

/** Thrown into an evaluation that does not come to an end. */
export const endless = Symbol('endless evaluation');

export interface Evaluation {
  /** A condition gives a boolean, and a statement nothing. */
  readonly value: unknown;
  readonly shown: string;
  readonly printed: string;
}

export interface Prepared extends Omit<CompiledFragment, 'code'> {
  run(frame: Frame): Evaluation | Problem;
}

const keptFragments = 500;

/** Runs fragments of BASIC in the frames of one linked program. */
export class Evaluator {
  readonly program: CompiledProgram;
  private readonly prepared = new Map<string, Prepared | Problem>();
  private readonly run: Run;
  private terminalFile: TerminalFile | undefined;
  private printed = '';

  constructor(readonly linker: Linker, readonly compiler: FragmentCompiler) {
    this.program = linker.program;
    const { run } = linker;
    const write = (text: string): void => void (this.printed += text);
    // What a fragment prints is kept apart, so that the program's own output stays as it would have been.
    this.run = {
      host: { ...run.host, terminal: { ...run.host.terminal, write }, report: ({ code, message }) => {
        throw new BasicException(code, message);
      } },
      dialect: run.dialect,
      seed: run.seed,
      findState: (kind) => run.findState(kind),
      state: <State>(kind: RunState<State>): State =>
        ((kind as unknown) === TerminalFile ? (this.terminalFile ??= new TerminalFile(this.run)) as State : run.state(kind)),
    };
  }

  prepare({ site, routine }: Frame, text: string, use: FragmentUse): Prepared | Problem {
    const key = `${routine} ${site} ${use} ${text}`;
    let prepared = this.prepared.get(key);
    if (!prepared) {
      if (this.prepared.size > keptFragments) this.prepared.clear();
      try {
        const compiled = this.compiler.compile(routine, text, use);
        prepared = 'problem' in compiled ? compiled : this.link(compiled, site, routine);
      } catch (error) {
        prepared = problemOf(error);
      }
      this.prepared.set(key, prepared);
    }
    return prepared;
  }

  private link({ kind, code, hasEffects }: CompiledFragment, site: number, routine: number): Prepared {
    const { program } = this;
    const sites = [...program.sites, { ...program.sites[site], routine, guarded: false }];
    const linker = new Linker({ ...program, sites }, this.run, []);
    const arithmetic = arithmeticFor(program.routines[routine].options.arithmetic);
    let body: ((own: Frame, unit: Frame) => unknown) | undefined;
    const run = (frame: Frame): Evaluation | Problem => {
      const own = frame.isHandler ? frame.enclosing as Frame : frame;
      const restoreShapes = hasEffects ? this.keepShapes(own) : undefined;
      [this.printed, this.terminalFile] = ['', undefined];
      try {
        body ??= new Function('link', 'routines', code)(linker, this.linker.routines) as NonNullable<typeof body>;
        const value = body(own, own.enclosing ?? own);
        const shown = kind === 'statement' ? '' : kind === 'condition' ? String(value) : written(value, arithmetic);
        return restoreShapes?.() ?? { value, shown, printed: this.printed };
      } catch (error) {
        restoreShapes?.();
        return problemOf(linker.place(error, sites.length - 1));
      }
    };
    return { kind, hasEffects, run };
  }

  /** Gives a function that puts back the bounds which the program's code relies on, and says if it had to. */
  private keepShapes(own: Frame): () => Problem | undefined {
    const frames = [own, ...(own.enclosing ? [own.enclosing] : []), ...this.linker.units.values()];
    const shapes = frames.flatMap(({ routine, slots }) => slots.flatMap((array, slot) =>
      (array instanceof BasicArray && this.compiler.isFixedArray(routine, slot) ? [{ array, bounds: array.bounds, text: array.describe() }] : [])));
    return () => {
      const changed = shapes.filter(({ array, text }) => array.describe() !== text);
      for (const { array, bounds } of changed) array.reshape(bounds);
      return changed.length > 0 ? { problem: debuggerMessages.keptShape(changed[0].text) } : undefined;
    };
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof BasicException) return { problem: debuggerMessages.exception(error.code, messageOf(error)) };
  if (error === endless) return { problem: debuggerMessages.endlessEvaluation() };
  if (error === stop || error instanceof Chain) return { problem: debuggerMessages.notInConsole() };
  // A fault in evaluating must not cost the user the run.
  return { problem: runnerMessages.internalError(String(error)) };
}
