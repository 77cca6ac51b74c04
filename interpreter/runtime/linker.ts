import { exceptionDetails } from '../../language/messages/exception-details';
import type { Text } from '../../language/messages/text';
import type { UnitOptions } from '../../language/program/symbols';
import type { CompiledProgram, SiteInfo } from '../compiler/compiled-program';
import type { DebugHooks, Frame } from '../debug/hooks';
import { library } from '../library/library';
import type { Arithmetic } from '../numbers/arithmetic';
import { arithmeticFor } from '../numbers/arithmetics';
import * as numbers from '../numbers/support';
import type { Scheduler } from '../real-time/scheduler';
import type { Steps } from '../real-time/steps';
import { BasicException, StackOverflow } from './exception';
import { type HandlerChain, Handling, Resumption } from './handling';
import * as helpers from './helpers';
import { reportOf } from './report';
import type { Place, Run, Site } from './site';

/** A report shows this many calls of a deep recursion. */
const maxTrail = 20;

/** All that generated code can reach, as `link`. */
export class Linker {
  readonly helpers = helpers;
  readonly numbers = numbers;
  readonly arguments: readonly unknown[];
  /** Code compiled for debugging puts here its external procedures by name, and the frames of its main program and modules. */
  routines: Readonly<Record<string, unknown>> = {};
  readonly units = new Map<number, Frame>();
  /** Set by a real-time program. */
  scheduler: Scheduler | undefined;
  private readonly linked = new Map<number, LinkedSite>();

  constructor(readonly program: CompiledProgram, readonly run: Run, given: readonly unknown[], readonly hooks?: DebugHooks) {
    this.arguments = given;
  }

  get sites(): readonly SiteInfo[] {
    return this.program.sites;
  }

  site(index: number): Site {
    let site = this.linked.get(index);
    if (!site) this.linked.set(index, site = new LinkedSite(this, index));
    return site;
  }

  builtin(name: string, site: Site, form: number, outputNames: readonly string[]): unknown {
    return library[name](site, form, outputNames);
  }

  /** Notes where an exception has reached. Whatever else is thrown passes through. */
  place(error: unknown, site: number): unknown {
    const exception = error instanceof RangeError ? exceptionFor(error) : error;
    if (!(exception instanceof BasicException) || exception.site !== undefined) return exception;
    exception.site = site;
    if (exception.trail.length < maxTrail) exception.trail.push(site);
    if (exception.callsLeft === 0 || exception instanceof StackOverflow) this.hooks?.raised(exception, 'thrown');
    return exception;
  }

  /** Lets an exception leave a routine. */
  leave(error: unknown, site: number): unknown {
    const exception = this.place(error, site);
    if (exception instanceof BasicException) {
      exception.site = undefined;
      exception.callsLeft++;
    }
    return exception;
  }

  /** Offers what was caught inside WHEN to its handlers, and returns where to go on. */
  handle(error: unknown, site: number, chain: HandlerChain): number {
    const exception = this.caught(error, site);
    return this.resumed(exception, exception.resumption ?? this.run.state(Handling).offer(exception, this.site(site), chain));
  }

  *handleInSteps(error: unknown, site: number, chain: HandlerChain<Steps<number>>): Steps<number> {
    const exception = this.caught(error, site);
    return this.resumed(exception, exception.resumption ?? (yield* this.run.state(Handling).offerInSteps(exception, this.site(site), chain)));
  }

  private caught(error: unknown, site: number): BasicException {
    const exception = this.place(error, site);
    // One that is placed elsewhere comes from a handler's own line, and no handler of this routine takes that.
    if (!(exception instanceof BasicException) || exception.site !== site) throw exception;
    return exception;
  }

  private resumed(exception: BasicException, resumption: number): number {
    if (resumption !== Resumption.pass) return resumption;
    this.hooks?.raised(exception, 'passed');
    throw exception;
  }
}

/** V8 has run out of something. */
function exceptionFor({ message }: RangeError): BasicException {
  if (message.includes('call stack')) return new StackOverflow(-101);
  return message.includes('string length') ? new BasicException(1051) : new BasicException(-100, exceptionDetails.outOfMemory(message));
}

class LinkedSite implements Site {
  readonly run: Run;
  readonly place: Place;
  readonly lineNumber: number | undefined;
  readonly options: UnitOptions;
  readonly arithmetic: Arithmetic;
  /** Set by generated code where every handler may pass. */
  handlers: HandlerChain | undefined;

  constructor(private readonly linker: Linker, readonly index: number) {
    const { files, routines, sites } = linker.program;
    const { file, line, column, lineNumber, routine } = sites[index];
    this.run = linker.run;
    this.place = { file: files[file].path, line, column };
    this.lineNumber = lineNumber;
    this.options = routines[routine].options;
    this.arithmetic = arithmeticFor(this.options.arithmetic);
  }

  complain(code: number, detail?: Text): void {
    if (!this.linker.sites[this.index].guarded) return this.report(code, detail);
    const exception = new BasicException(code, detail);
    if (this.handlers) {
      this.linker.place(exception, this.index);
      exception.resumption = this.run.state(Handling).offer(exception, this, this.handlers);
      if (exception.resumption === Resumption.pass) return this.report(code, detail);
    }
    throw exception;
  }

  report(code: number, detail?: Text): void {
    const exception = new BasicException(code, detail);
    exception.trail.push(this.index);
    this.linker.hooks?.raised(exception, 'survived');
    this.run.host.report(reportOf(exception, this.linker.program, false));
  }
}
