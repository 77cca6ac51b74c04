import type { Row } from '../arithmetic';

function isRoundingError(rest: number, entry: number): boolean {
  // As a difference, so that an overflow is kept. The factor is half of `Number.EPSILON`.
  return Math.abs(rest) - Math.abs(entry) * 2 ** -53 <= 0;
}

export function eliminated(entry: number, factor: number, pivotEntry: number): number {
  const rest = entry - factor * pivotEntry;
  return isRoundingError(rest, entry) ? 0 : rest;
}

/** A row of an elimination in NATIVE. */
export class DoubleRow implements Row<number> {
  private readonly entries: number[];

  constructor(width: number) {
    // An array of doubles from the start. A typed array of this size would take far longer to make.
    this.entries = new Array<number>(width).fill(0.5).fill(0);
  }

  at(column: number): number {
    return this.entries[column];
  }

  set(column: number, value: number): void {
    this.entries[column] = value;
  }

  eliminate({ entries: pivot }: this, column: number, end: number): void {
    const { entries } = this;
    const factor = entries[column];
    for (let index = column + 1; index < end; index++) {
      const entry = entries[index];
      // Storing twice is quicker than choosing what to store.
      if (isRoundingError((entries[index] = entry - factor * pivot[index]), entry)) entries[index] = 0;
    }
  }
}
