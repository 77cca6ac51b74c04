import { propagated } from '../../language/messages/exception-texts';
import type { Steps } from '../real-time/steps';
import type { BasicException } from './exception';
import type { Site } from './site';

/** What a handler returns. From `firstLabel` on, the numbers stand for places in its routine. */
export const Resumption = { end: 0, retry: 1, continue: 2, pass: 3, firstLabel: 4 } as const;

/** The handlers around a statement, innermost first, each with the number of the place after its WHEN block. */
export type HandlerChain<Result = number> = readonly (readonly [handler: () => Result, end: number])[];

type Origin = Pick<Site, 'lineNumber' | 'place'>;

/** The exception that is being handled, for EXTYPE and EXLINE. */
export class Handling {
  type = 0;
  line = 0;

  /** Runs the handlers until one does not pass the exception on. */
  offer(exception: BasicException, at: Origin, chain: HandlerChain): number {
    const outer = this.enter(exception, at);
    try {
      for (const [handler, end] of chain) {
        const resumption = handler();
        if (resumption !== Resumption.pass) return resumption === Resumption.end ? end : resumption;
      }
      return Resumption.pass;
    } finally {
      [this.type, this.line] = outer;
    }
  }

  /** The same in a real-time program, whose handlers can wait. */
  *offerInSteps(exception: BasicException, at: Origin, chain: HandlerChain<Steps<number>>): Steps<number> {
    const outer = this.enter(exception, at);
    try {
      for (const [handler, end] of chain) {
        const resumption = yield* handler();
        if (resumption !== Resumption.pass) return resumption === Resumption.end ? end : resumption;
      }
      return Resumption.pass;
    } finally {
      [this.type, this.line] = outer;
    }
  }

  /** Gives what was being handled before. */
  private enter({ code, callsLeft }: BasicException, at: Origin): [type: number, line: number] {
    const { type, line } = this;
    this.type = callsLeft === 0 ? code : code + (code < 0 ? -propagated : propagated);
    this.line = at.lineNumber ?? at.place.line;
    return [type, line];
  }
}
