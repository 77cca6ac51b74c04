/** A routine of a real-time program. It yields where another section may have a turn. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Thrown by PARSTOP. */
export const parstop = Symbol('PARSTOP');

/** Runs steps that wait for nothing, without giving up the turn. */
export function completed<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
