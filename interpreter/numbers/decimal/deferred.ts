import type { Value } from '../limbs/calculator';

/** An unrounded DECIMAL value. A JavaScript number here is in stored form. */
export type Wide = Value<Deferred>;

export const manyPlaces = 1000;

/** How a value was computed from its operands. */
export interface Recipe {
  exact(operands: readonly Wide[]): Wide;
  /** The most decimal places that the value can have; `manyPlaces` or more if that is not known. */
  places(operands: readonly Wide[]): number;
}

/** A value known to about 18 digits, such as a function's result, with what it takes to compute it exactly if need be. */
export class Deferred {
  /** @param weight How many deferred values it keeps alive. */
  constructor(
    readonly high: number,
    readonly low: number,
    readonly error: number,
    readonly recipe: Recipe,
    readonly operands: readonly Wide[],
    readonly weight: number,
  ) {}
}
