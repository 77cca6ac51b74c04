import type { Handler, Label } from '../../language/program/symbols';
import { Resumption } from '../runtime/handling';
import type { Code } from './arithmetic/numeric-code';
import { type Fragment, js, Mark } from './flow/flow';
import type { FunctionCode } from './function-code';
import { arrayCode } from './javascript';

/** A compiled handler. Its function returns a `Resumption`, or the number of a label outside it. */
export interface HandlerCode {
  readonly name: string;
  readonly retries: boolean;
  readonly continues: boolean;
  readonly passes: boolean;
  /** Whether it may have to wait for another section. */
  readonly waits: boolean;
  readonly escapes: readonly Label[];
}

/** The handlers of a routine, and the numbers by which they name the places where the routine goes on. */
export class Handlers {
  readonly compiled = new Map<Handler, HandlerCode>();
  private readonly numbers = new Map<Label, number>();

  numberOf(label: Label): number {
    if (!this.numbers.has(label)) this.numbers.set(label, Resumption.firstLabel + this.numbers.size);
    return this.numbers.get(label) as number;
  }
}

/** A WHEN block whose body is being compiled. */
export class Guard {
  readonly end: Label = { number: 0 };
  /** Where its statements go after a handler that neither retries nor continues. */
  readonly landing = new Mark();
  /** This guard, then each one that EXIT HANDLER can pass an exception to. */
  private readonly chain: readonly Guard[];

  constructor(private readonly handlers: Handlers, private readonly handler: HandlerCode, outer: Guard | undefined) {
    this.chain = [this, ...(handler.passes && outer ? outer.chain : [])];
  }

  /** Wraps one line in a `try`. RETRY goes to `again`, and CONTINUE to `onward`. */
  protect(code: FunctionCode, line: Fragment, again: Mark, onward: Mark): Fragment {
    const any = (ability: 'retries' | 'continues'): boolean => this.chain.some(({ handler }) => handler[ability]);
    const retry = any('retries') ? js`if (resumption === ${String(Resumption.retry)}) ${again} ` : '';
    const resume = any('continues') ? js`if (resumption === ${String(Resumption.continue)}) ${onward} ` : '';
    // If every handler may pass, a non-fatal exception must meet them before it unwinds, so that it can still be recovered from.
    const { isRealTime } = code.program;
    const atOnce = (name: string): Code => (isRealTime ? `() => ${code.helper('completed')}(${name}())` : name);
    const offer = this.chain.every(({ handler }) => handler.passes && !handler.waits) ? `${code.site()}.handlers = ${this.chainCode(atOnce)}; ` : '';
    const handle = `resumption = ${isRealTime ? 'yield* link.handleInSteps' : 'link.handle'}(error, at, ${this.chainCode((name) => name)});`;
    return js`try { ${offer}${line} } catch (error) { ${handle} ${retry}${resume}${this.landing} }`;
  }

  /** Goes on at the place that a handler has named. Falls through for the end of this block. */
  dispatch(code: FunctionCode): Fragment {
    const labels = new Set(this.chain.flatMap((guard) => [...guard.handler.escapes, ...(guard === this ? [] : [guard.end])]));
    return [...labels].map((label) => js`if (resumption === ${String(this.handlers.numberOf(label))}) ${code.markOf(label)} `);
  }

  private chainCode(functionOf: (name: string) => Code): Code {
    return arrayCode(this.chain.map(({ handler, end }) => `[${functionOf(handler.name)}, ${this.handlers.numberOf(end)}]`));
  }
}
