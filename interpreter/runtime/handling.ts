import type { BasicException } from './exception';
import type { Place } from './site';

/** What a handler returns. From `firstLabel` on, the numbers stand for places in its routine. */
export const Resumption = { end: 0, retry: 1, continue: 2, pass: 3, firstLabel: 4 } as const;

/** The handlers around a statement, innermost first, each with the number of the place after its WHEN block. */
export type HandlerChain = readonly (readonly [handler: () => number, end: number])[];

const propagated = 100000;

/** The exception that is being handled, for EXTYPE and EXLINE. */
export class Handling {
  type = 0;
  line = 0;

  /** Runs the handlers until one does not pass the exception on. */
  offer(exception: BasicException, at: { lineNumber: number | undefined; place: Place }, chain: HandlerChain): number {
    const { type, line } = this;
    const { code, callsLeft } = exception;
    this.type = callsLeft === 0 ? code : code + (code < 0 ? -propagated : propagated);
    this.line = at.lineNumber ?? at.place.line;
    try {
      for (const [handler, end] of chain) {
        const resumption = handler();
        if (resumption !== Resumption.pass) return resumption === Resumption.end ? end : resumption;
      }
      return Resumption.pass;
    } finally {
      this.type = type;
      this.line = line;
    }
  }
}
