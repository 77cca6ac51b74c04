import { type Program, routinesOf } from '../../language/program/program';
import type { Routine } from '../../language/program/symbols';
import type { Span } from '../../language/source/span';
import type * as helpers from '../runtime/helpers';
import type { SiteInfo } from './compiled-program';
import { findUsage, type Usage } from './usage';

/** What all the functions of one compilation share. Generated names are numbered, so none comes from the user. */
export class ProgramCode {
  readonly usage: Usage;
  readonly routines: readonly Routine[];
  readonly sections: readonly Routine[];
  readonly sites: SiteInfo[] = [];
  readonly globals: string[] = [];
  /** The first site of each routine's body. */
  readonly entries = new Map<Routine, number>();
  /** The names of the resources that routines have asked for. */
  readonly resources = new Set<string>();
  private readonly routineIndexes: Map<Routine, number>;
  private readonly names: Map<object, string>;
  private readonly constants = new Map<string, string>();
  private readonly declarations: string[] = [];

  /** @param base For a fragment that is typed into the debugger: the running program, whose names and constants it shares. */
  constructor(readonly program: Program, readonly debug: boolean, private readonly base?: ProgramCode) {
    this.routines = routinesOf(program);
    this.sections = program.externals.filter(({ kind }) => kind === 'paract');
    this.names = base?.names ?? new Map();
    const arrays = this.routines.flatMap(({ variables }) => variables.filter((storage) => storage.kind === 'array'));
    this.usage = base ? { ...base.usage, reshaped: new Set(arrays), traced: new Set() } : findUsage(program);
    this.routineIndexes = new Map(this.routines.map((routine, index) => [routine, index]));
  }

  /** The declarations that the routines need, in the order in which they depend on one another. */
  get prelude(): string {
    return this.declarations.join('\n');
  }

  get isRealTime(): boolean {
    return this.sections.length > 0;
  }

  get scheduler(): string {
    return this.constant(`new ${this.helper('Scheduler')}(link)`);
  }

  /** The keyword that declares a routine or a handler. */
  get functionKeyword(): string {
    return this.isRealTime ? 'function*' : 'function';
  }

  call(routine: Routine, values: readonly string[]): string {
    const call = `${this.nameOf(routine)}(${values.join(', ')})`;
    return this.isRealTime ? `(yield* ${call})` : call;
  }

  indexOf(routine: Routine): number {
    return this.routineIndexes.get(routine) as number;
  }

  nameOf(thing: { readonly kind: string }): string {
    let name = this.names.get(thing);
    if (!name) this.names.set(thing, name = `${thing.kind[0]}_${this.names.size}`);
    return name;
  }

  constant(code: string): string {
    let name = this.constants.get(code) ?? this.base?.constants.get(code);
    if (!name) {
      this.constants.set(code, name = `${this.base ? 'j' : 'k'}${this.constants.size}`);
      this.declarations.push(this.lasting(name, code));
    }
    return name;
  }

  /**
   * Declares what never changes during a run. A main program is optimised while it runs, and in such code V8 folds the
   * value of a global but not of a `const`; that halves the time of a tight loop. The globals go when the run ends.
   */
  lasting(name: string, code: string): string {
    if (this.base) return `const ${name} = ${code};`;
    this.globals.push(name);
    return `globalThis.${name} = ${code};`;
  }

  helper(name: keyof typeof helpers): string {
    return this.constant(`link.helpers.${name}`);
  }

  addSite(span: Span, routine: Routine, guarded: boolean, runs = true): number {
    const { sources } = this.program;
    const file = sources.fileAt(span.start);
    const index = file.lineIndexAt(span.start);
    return this.sites.push({
      file: sources.files.indexOf(file),
      line: index + 1,
      column: span.start - file.lineStarts[index] + 1,
      lineNumber: file.lineNumbers[index],
      routine: this.indexOf(routine),
      guarded,
      runs,
    }) - 1;
  }
}
