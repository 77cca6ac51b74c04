import type { Arithmetic, Row, Storage } from '../numbers/arithmetic';

// Gauss-Jordan elimination on the first pivot that is not zero, as Decimal BASIC does it, so that the digits agree.

class PlainRow implements Row<unknown> {
  private readonly entries: unknown[];

  constructor(private readonly arithmetic: Arithmetic, width: number) {
    this.entries = new Array<unknown>(width).fill(arithmetic.zero);
  }

  at(column: number): unknown {
    return this.entries[column];
  }

  set(column: number, value: unknown): void {
    this.entries[column] = value;
  }

  eliminate(pivot: this, column: number, end: number): void {
    const { arithmetic, entries } = this;
    for (let index = column + 1; index < end; index++) entries[index] = arithmetic.eliminate(entries[index], entries[column], pivot.entries[index]);
  }
}

function rowsOf(arithmetic: Arithmetic, data: Storage<unknown>, order: number, width: number): Row<unknown>[] {
  return Array.from({ length: order }, (_, index) => {
    const row = arithmetic.createRow?.(width) ?? new PlainRow(arithmetic, width);
    for (let column = 0; column < order; column++) row.set(column, data[index * order + column]);
    return row;
  });
}

/**
 * Brings the column's pivot to the diagonal, and clears the column in the rows from `firstRow` on. The column itself is
 * left as it is, since nothing reads it again. Returns the row where the pivot was, or -1 if there is none.
 */
function clearColumn(arithmetic: Arithmetic, rows: Row<unknown>[], width: number, column: number, firstRow: number): number {
  const found = rows.findIndex((row, index) => index >= column && !arithmetic.isZero(row.at(column)));
  if (found < 0) return found;
  const pivotRow = rows[found];
  rows[found] = rows[column];
  rows[column] = pivotRow;
  const pivot = pivotRow.at(column);
  let end = width;
  while (arithmetic.isZero(pivotRow.at(end - 1))) end--;
  for (let index = column + 1; index < end; index++) pivotRow.set(index, arithmetic.divide(pivotRow.at(index), pivot));
  for (let index = firstRow; index < rows.length; index++) {
    if (index !== column && !arithmetic.isZero(rows[index].at(column))) rows[index].eliminate(pivotRow, column, end);
  }
  return found;
}

export function determinant(arithmetic: Arithmetic, data: Storage<unknown>, order: number): unknown {
  const rows = rowsOf(arithmetic, data, order, order);
  let product: unknown = arithmetic.one;
  for (let column = 0; column < order; column++) {
    const found = clearColumn(arithmetic, rows, order, column, column + 1);
    if (found < 0) return arithmetic.zero;
    const pivot = rows[column].at(column);
    product = arithmetic.multiply(product, found === column ? pivot : arithmetic.subtract(arithmetic.zero, pivot));
  }
  return product;
}

/** The elements of the inverse, row by row, unless the matrix is singular. */
export function inverse(arithmetic: Arithmetic, data: Storage<unknown>, order: number, overflowCode: number): Storage<unknown> | undefined {
  const rows = rowsOf(arithmetic, data, order, 2 * order);
  rows.forEach((row, index) => row.set(order + index, arithmetic.one));
  for (let column = 0; column < order; column++) if (clearColumn(arithmetic, rows, 2 * order, column, 0) < 0) return undefined;
  const elements = arithmetic.allocate(order * order);
  rows.forEach((row, index) => {
    for (let column = 0; column < order; column++) {
      elements[index * order + column] = arithmetic.store(row.at(order + column), overflowCode);
    }
  });
  return elements;
}
