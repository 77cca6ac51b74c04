import type { Row } from '../arithmetic';

export function eliminated(entry: number, factor: number, pivotEntry: number): number {
  const rest = entry - factor * pivotEntry;
  // As a difference, so that an overflow is kept.
  return Math.abs(rest) - Math.abs(entry) * (Number.EPSILON / 2) <= 0 ? 0 : rest;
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
    for (let index = column + 1; index < end; index++) entries[index] = eliminated(entries[index], factor, pivot[index]);
  }
}
